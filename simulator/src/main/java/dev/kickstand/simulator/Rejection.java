package dev.kickstand.simulator;

import dev.kickstand.http.WebResponse;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ends a request with an error, which the simulator puts in its platform's envelope. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Function<Envelope, WebResponse> response;

  /** How a platform writes an error. */
  @FunctionalInterface
  public interface Envelope {
    WebResponse error(int status, String reason);
  }

  /** For an answer that does not take the usual form. */
  public Rejection(WebResponse response) {
    super(response.body(), null, false, false);
    this.response = envelope -> response;
  }

  public Rejection(int status, String reason) {
    super(reason, null, false, false);
    this.response = envelope -> envelope.error(status, reason);
  }

  public static void unless(boolean valid, String reason) {
    unless(valid, 400, reason);
  }

  public static void unless(boolean valid, int status, String reason) {
    if (!valid) {
      throw new Rejection(status, reason);
    }
  }

  /** Returns what was looked up, and rejects the request if there is none. */
  public static <T> T unlessFound(@Nullable T found, int status, String reason) {
    if (found == null) {
      throw new Rejection(status, reason);
    }
    return found;
  }

  public WebResponse response(Envelope envelope) {
    return response.apply(envelope);
  }
}
