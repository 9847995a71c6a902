package dev.kickstand.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import java.net.http.HttpHeaders;
import java.util.List;

/**
 * The 2xx answer to an {@link ApiRequest}.
 *
 * @param body empty for a 204. {@code toString} leaves it out, as it can hold a stream key
 */
public record ApiResponse(int status, HttpHeaders headers, String body) {
  /**
   * The whole body.
   *
   * @throws IllegalArgumentException if it is not JSON
   */
  public JsonNode json() {
    return Json.WIRE.tree(body);
  }

  /**
   * The body's {@code data} as records, read from snake_case names. A single object is a list of
   * one.
   *
   * @throws IllegalArgumentException if it does not fit the type
   */
  public <T> List<T> data(Class<T> type) {
    JsonNode data = Json.data(json());
    return data.isObject() ? List.of(Json.WIRE.read(data, type)) : Json.WIRE.readList(data, type);
  }

  @Override
  public String toString() {
    return "ApiResponse[" + status + "]";
  }
}
