package dev.kickstand.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.net.URI;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Calls Kick's REST host and unwraps its envelope. */
final class Rest {
  private final Caller caller;
  private final URI origin;
  private final TokenSource tokens;

  Rest(Caller caller, URI origin, TokenSource tokens) {
    this.caller = caller;
    this.origin = origin;
    this.tokens = tokens;
  }

  Call call(String method, String path) {
    return call(method, path, Params.NONE);
  }

  Call call(String method, String path, Params query) {
    return Call.of(method, query.at(origin, path));
  }

  Reply send(Call call) {
    return caller.call(call, tokens);
  }

  Reply sendWithoutToken(Call call) {
    return caller.call(call);
  }

  <T> T one(Call call, Class<T> type) {
    return send(call).read(json -> Json.WIRE.read(data(json), type));
  }

  <T> List<T> list(Call call, Class<T> type) {
    return send(call).read(json -> Json.WIRE.readList(data(json), type));
  }

  /** The single item that a listing without ids holds: the one of the token's owner. */
  <T> T own(String path, Class<T> type) {
    return send(call("GET", path)).read(json -> Json.WIRE.read(data(json).path(0), type));
  }

  <T> Stream<T> paged(String path, Params query, Class<T> type) {
    return Page.stream(
        cursor ->
            send(call("GET", path, query.and("cursor", cursor)))
                .read(
                    json ->
                        new Page<>(
                            Json.WIRE.readList(data(json), type),
                            json.at("/pagination/next_cursor").textValue())));
  }

  /** Makes one call for each batch of distinct ids, and so none for no ids. */
  static <I, T> List<T> inBatches(Collection<I> ids, int size, Function<List<I>, List<T>> call) {
    return Page.batches(new LinkedHashSet<>(ids), size).stream()
        .map(call)
        .flatMap(List::stream)
        .toList();
  }

  /** Null is how Kick writes an empty list. No field at all means that something else answered. */
  static JsonNode data(JsonNode envelope) {
    if (!envelope.has("data")) {
      throw new MalformedJsonException("it has no data");
    }
    return envelope.path("data");
  }
}
