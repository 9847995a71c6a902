package dev.kickstand.simulator.youtube;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;

/** Errors in Google's envelope, where the reason says more than the status. */
public final class GoogleError {
  private GoogleError() {}

  public static WebResponse of(int status, String reason, String message) {
    ObjectNode body = Json.OWN.object();
    body.putObject("error")
        .put("code", status)
        .put("message", message)
        .putArray("errors")
        .addObject()
        .put("reason", reason)
        .put("message", message);
    return WebResponse.of(status, "application/json", Json.OWN.write(body));
  }

  static WebResponse of(int status, String reason) {
    return of(status, reason, "The request cannot be completed.");
  }
}
