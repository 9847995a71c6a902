package dev.kickstand.local.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The events that an HTTP API sends a function, and what it makes of the answers. */
public final class GatewayEvents {
  /** Any other content type arrives in base64. */
  private static final Pattern TEXTUAL =
      Pattern.compile("(?i)text/.*|application/(json|xml|javascript)\\b.*");

  private GatewayEvents() {}

  /** The origin is the address that the function is told it was reached at. */
  public static ObjectNode request(
      LoopbackServer.Request request, URI origin, String routeKey, Map<String, String> pathValues) {
    ObjectNode event =
        Json.OWN
            .object()
            .put("version", "2.0")
            .put("routeKey", routeKey)
            .put("rawPath", request.uri().getRawPath())
            .put("rawQueryString", requireNonNullElse(request.uri().getRawQuery(), ""));
    ObjectNode headers = event.putObject("headers");
    new TreeMap<>(request.headers()).forEach(headers::put);
    headers.put("x-forwarded-proto", origin.getScheme()).remove("cookie");
    if (!request.header("cookie").isEmpty()) {
      Arrays.stream(request.header("cookie").split(";\\s*"))
          .forEach(event.putArray("cookies")::add);
    }
    if (!pathValues.isEmpty()) {
      pathValues.forEach(event.putObject("pathParameters")::put);
    }
    event
        .putObject("requestContext")
        .put("domainName", origin.getAuthority())
        .put("routeKey", routeKey)
        .put("stage", "$default")
        .putObject("http")
        .put("method", request.method())
        .put("path", request.path());
    boolean plain =
        TEXTUAL.matcher(request.header("content-type")).matches()
            && Arrays.equals(request.text().getBytes(UTF_8), request.body());
    if (request.body().length > 0) {
      event.put(
          "body", plain ? request.text() : Base64.getEncoder().encodeToString(request.body()));
    }
    return event.put("isBase64Encoded", request.body().length > 0 && !plain);
  }

  public static WebResponse response(JsonNode answer) {
    Map<String, String> headers = new HashMap<>();
    answer
        .path("headers")
        .properties()
        .forEach(each -> headers.put(each.getKey(), each.getValue().asText()));
    return new WebResponse(
        answer.path("statusCode").asInt(200),
        headers,
        answer.path("cookies").valueStream().map(JsonNode::asText).toList(),
        answer.path("body").asText(""));
  }
}
