package dev.kickstand.simulator;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.server.LoopbackServer;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;

/** A way for one call to go wrong. */
@FunctionalInterface
public interface Fault {
  /** The 403 of Kick's firewall about its security policy. */
  WebResponse FIREWALL_BLOCK =
      WebResponse.of(
          403,
          "application/json",
          "{\"error\":\"Request blocked by security policy.\",\"reference\":\"9e4db7e3\"}");

  /** Answers in place of the endpoint, which acts only if it is asked for its own answer. */
  WebResponse answer(Supplier<WebResponse> endpoint);

  /** An error in JSON, with the reason as its message. */
  static Fault error(int status, String reason) {
    return json(status, Json.WIRE.write(Map.of("message", reason)));
  }

  static Fault json(int status, String body) {
    return endpoint -> WebResponse.of(status, "application/json", body);
  }

  /** A 429 that says how long to wait. */
  static Fault retryAfter(Duration wait) {
    return endpoint ->
        error(429, "Too Many Requests")
            .answer(endpoint)
            .header("Retry-After", Long.toString(wait.toSeconds()));
  }

  /** The challenge page that Kick's firewall has served to hosted servers. */
  static Fault html(int status) {
    return endpoint ->
        WebResponse.of(status, "text/html", "<!DOCTYPE html><title>Just a moment...</title>");
  }

  static Fault cloudflare() {
    return endpoint -> FIREWALL_BLOCK;
  }

  /** Neither acts nor answers. */
  static Fault hang() {
    return endpoint -> {
      sleep(Duration.ofMinutes(2));
      throw new LoopbackServer.HangUp();
    };
  }

  /** The call takes effect, but its answer is lost. */
  static Fault actThenHangUp() {
    return endpoint -> {
      WebResponse unused = endpoint.get();
      throw new LoopbackServer.HangUp();
    };
  }

  /** Waits, and then acts and answers as usual. */
  static Fault delay(Duration wait) {
    return endpoint -> {
      sleep(wait);
      return endpoint.get();
    };
  }

  private static void sleep(Duration wait) {
    if (!Backoff.pause(wait, Deadline.none())) {
      throw new LoopbackServer.HangUp();
    }
  }
}
