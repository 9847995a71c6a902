package dev.kickstand.web;

import dev.kickstand.Platform;
import dev.kickstand.http.Params;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/**
 * A request to one of our routes.
 *
 * @param origin the scheme, host and port that it was sent to
 * @param route the template's route, such as {@code GET /oauth/{platform}/callback}
 * @param headers with names in lower case
 */
@SuppressWarnings("ArrayRecordComponent") // Signatures cover exact bytes, and nothing compares two.
public record WebRequest(
    URI origin,
    String route,
    Map<String, String> pathValues,
    Params query,
    Map<String, String> headers,
    Map<String, String> cookies,
    byte[] body) {

  /** The platform that the path names. */
  public Optional<Platform> platform() {
    return Platform.named(pathValues.getOrDefault("platform", ""));
  }

  /** A value of the query without surrounding spaces; empty if it is absent. */
  public String queryText(String name) {
    return query.first(name).orElse("").strip();
  }

  public boolean secure() {
    return origin.getScheme().equals("https");
  }

  @Override
  public String toString() {
    return route;
  }
}
