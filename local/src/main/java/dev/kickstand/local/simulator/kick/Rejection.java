package dev.kickstand.local.simulator.kick;

import dev.kickstand.web.WebResponse;

/** Ends a request with an error answer. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient WebResponse response;

  Rejection(WebResponse response) {
    super(response.body(), null, false, false);
    this.response = response;
  }

  Rejection(int status, String reason) {
    this(Wire.error(status, reason));
  }

  static void unless(boolean valid, String reason) {
    if (!valid) {
      throw new Rejection(400, reason);
    }
  }

  WebResponse response() {
    return response;
  }
}
