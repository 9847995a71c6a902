package dev.kickstand.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** API Gateway's HTTP API payload, version 2.0, and that of its WebSocket API. */
final class HttpEvents {
  private HttpEvents() {}

  /**
   * Reads a request.
   *
   * @throws IllegalArgumentException if the event is not one that API Gateway could have sent
   */
  static WebRequest request(JsonNode event) {
    Map<String, String> headers = new HashMap<>();
    texts(event.path("headers"))
        .forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
    String scheme = "http".equals(headers.get("x-forwarded-proto")) ? "http" : "https";
    String body = event.path("body").asText("");
    return new WebRequest(
        URI.create(scheme + "://" + event.at("/requestContext/domainName").asText("localhost")),
        event.path("routeKey").asText(),
        texts(event.path("pathParameters")),
        Params.parse(event.path("rawQueryString").asText("")),
        headers,
        cookies(event.path("cookies")),
        event.path("isBase64Encoded").asBoolean()
            ? Base64.getDecoder().decode(body)
            : body.getBytes(UTF_8));
  }

  static boolean isOfSocket(JsonNode event) {
    return event.at("/requestContext/connectionId").isTextual();
  }

  /**
   * Its route is {@code $connect} or {@code $default}, and its one path value the {@code
   * connection}.
   */
  static WebRequest socketRequest(JsonNode event) {
    JsonNode context = event.path("requestContext");
    Params query = Params.NONE;
    for (Map.Entry<String, String> each : texts(event.path("queryStringParameters")).entrySet()) {
      query = query.and(each.getKey(), each.getValue());
    }
    return new WebRequest(
        URI.create("https://" + context.path("domainName").asText("localhost")),
        context.path("routeKey").asText(),
        Map.of("connection", context.path("connectionId").asText()),
        query,
        Map.of(),
        Map.of(),
        event.path("body").asText("").getBytes(UTF_8));
  }

  static JsonNode response(WebResponse response) {
    ObjectNode json =
        Json.OWN.object().put("statusCode", response.status()).put("body", response.body());
    response.headers().forEach(json.putObject("headers")::put);
    response.cookies().forEach(json.putArray("cookies")::add);
    return json;
  }

  private static Map<String, String> texts(JsonNode object) {
    Map<String, String> texts = new HashMap<>();
    object.properties().forEach(each -> texts.put(each.getKey(), each.getValue().asText("")));
    return texts;
  }

  private static Map<String, String> cookies(JsonNode list) {
    Map<String, String> cookies = new HashMap<>();
    for (JsonNode cookie : list) {
      String[] parts = cookie.asText().split("=", 2);
      cookies.putIfAbsent(parts[0].strip(), parts.length == 2 ? parts[1].strip() : "");
    }
    return cookies;
  }
}
