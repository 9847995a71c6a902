package dev.kickstand.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Internal;
import dev.kickstand.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A call to an endpoint that has no method, for a client's {@code call}. Immutable. GET, PUT and
 * DELETE are retried like any other call; POST and PATCH only if they cannot have taken effect.
 */
public final class ApiRequest {
  /** With no scheme and no leading {@code //}, a path cannot name another host. */
  private static final Pattern PATH = Pattern.compile("/(?!/)[\\w.~%/:@,=+-]*");

  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private final String method;
  private final String path;
  private final List<Map.Entry<String, String>> query;
  private final @Nullable JsonNode body;

  private ApiRequest(
      String method, String path, List<Map.Entry<String, String>> query, @Nullable JsonNode body) {
    this.method = method;
    this.path = path;
    this.query = query;
    this.body = body;
  }

  public static ApiRequest get(String path) {
    return of("GET", path);
  }

  /**
   * Starts a request.
   *
   * @param method GET, POST, PUT, PATCH or DELETE
   * @param path from the root of the API's host, such as {@code /helix/chat/chatters}
   */
  public static ApiRequest of(String method, String path) {
    if (!method.matches("GET|POST|PUT|PATCH|DELETE")) {
      throw new IllegalArgumentException("the method must be GET, POST, PUT, PATCH or DELETE");
    }
    if (!PATH.matcher(path).matches() || BROKEN_ESCAPE.matcher(path).find()) {
      throw new IllegalArgumentException(
          "a path starts with one '/', is percent-encoded, and has no host or query");
    }
    return new ApiRequest(method, path, List.of(), null);
  }

  /** Adds a parameter, and encodes it. A name may repeat, and a null value is left out. */
  public ApiRequest query(String name, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    List<Map.Entry<String, String>> more = new ArrayList<>(query);
    more.add(Map.entry(name, value.toString()));
    return new ApiRequest(method, path, List.copyOf(more), body);
  }

  /** Sets the body: JSON text, a map, or a record, whose names are written in snake_case. */
  public ApiRequest json(Object value) {
    return new ApiRequest(
        method,
        path,
        query,
        value instanceof String text ? Json.WIRE.tree(text) : Json.WIRE.toTree(value));
  }

  @Internal
  public String method() {
    return method;
  }

  @Internal
  public String path() {
    return path;
  }

  @Internal
  public List<Map.Entry<String, String>> parameters() {
    return query;
  }

  @Internal
  public Optional<JsonNode> body() {
    return Optional.ofNullable(body);
  }

  @Override
  public String toString() {
    return method + " " + path;
  }
}
