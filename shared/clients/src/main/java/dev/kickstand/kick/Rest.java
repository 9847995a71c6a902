package dev.kickstand.kick;

import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.ClientConfig;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.http.RestApi;
import dev.kickstand.json.Json;
import java.util.Map;
import java.util.stream.Stream;

/** Kick's REST host. */
final class Rest extends RestApi {
  Rest(ClientConfig config) {
    super(config, new Caller(config.transport()), Map.of());
  }

  Call call(String method, String path) {
    return call(method, path, Params.NONE);
  }

  <T> T one(Call call, Class<T> type) {
    return send(call).read(json -> Json.WIRE.read(Json.data(json), type));
  }

  /** The single item that a listing without ids holds: the one of the token's owner. */
  <T> T own(String path, Class<T> type) {
    return first(call("GET", path), type);
  }

  <T> Stream<T> paged(String path, Params query, Class<T> type) {
    return Page.stream(
        cursor ->
            send(call("GET", path, query.and("cursor", cursor)))
                .read(
                    json ->
                        new Page<>(
                            Json.WIRE.readList(Json.data(json), type),
                            json.at("/pagination/next_cursor").textValue())));
  }
}
