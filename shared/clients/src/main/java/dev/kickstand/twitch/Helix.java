package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls Helix and unwraps its envelope. */
final class Helix {
  private final Caller caller;
  private final URI origin;
  private final String clientId;
  private final TokenSource tokens;

  Helix(Transport transport, URI origin, String clientId, TokenSource tokens, Clock clock) {
    this.caller = new Caller(transport, reply -> untilReset(reply, clock));
    this.origin = origin;
    this.clientId = clientId;
    this.tokens = tokens;
  }

  Call call(String method, String path, Params query) {
    return Call.of(method, query.at(origin, "/helix" + path)).header("Client-Id", clientId);
  }

  Reply send(Call call) {
    return caller.call(call, tokens);
  }

  /** Twitch puts even a single result in a list. */
  <T> T one(Call call, Class<T> type) {
    return send(call).read(json -> Json.WIRE.read(data(json).path(0), type));
  }

  <T> List<T> list(Call call, Class<T> type) {
    return send(call).read(json -> Json.WIRE.readList(data(json), type));
  }

  /** Makes one call for each batch of distinct values, and so none for no values. */
  <T> List<T> lookUp(
      String path, Params query, String name, Collection<String> values, int batch, Class<T> type) {
    values.forEach(value -> Fields.id("each " + name, value));
    return Page.batches(new LinkedHashSet<>(values), batch).stream()
        .flatMap(
            some ->
                unless404(() -> list(call("GET", path, query.andEach(name, some)), type))
                    .orElse(List.of())
                    .stream())
        .toList();
  }

  <T> Stream<T> paged(String path, Params query, Class<T> type) {
    return paged(path, query, json -> Json.WIRE.readList(data(json), type));
  }

  <T> Stream<T> paged(String path, Params query, Function<JsonNode, List<T>> items) {
    return Page.stream(cursor -> page(path, query.and("after", cursor), items));
  }

  <T> Page<T> page(String path, Params query, Function<JsonNode, List<T>> items) {
    return send(call("GET", path, query)).read(json -> new Page<>(items.apply(json), cursor(json)));
  }

  /** Twitch's reference puts a schedule's cursor inside its data. */
  private static @Nullable String cursor(JsonNode envelope) {
    return (envelope.has("pagination") ? envelope : envelope.path("data"))
        .at("/pagination/cursor")
        .textValue();
  }

  /** No field at all means that something else answered, which must not pass for an empty list. */
  static JsonNode data(JsonNode envelope) {
    if (!envelope.has("data")) {
      throw new MalformedJsonException("it has no data");
    }
    return envelope.path("data");
  }

  /** With points left in the bucket, a 429 is an endpoint's own and the reset time says nothing. */
  private static Optional<Duration> untilReset(Reply reply, Clock clock) {
    if (reply.status() != 429
        || !reply.headers().firstValue("Ratelimit-Remaining").orElse("0").equals("0")) {
      return Optional.empty();
    }
    return reply
        .headers()
        .firstValue("Ratelimit-Reset")
        .filter(seconds -> seconds.matches("\\d{1,12}"))
        .map(
            seconds ->
                Duration.between(clock.instant(), Instant.ofEpochSecond(Long.parseLong(seconds))))
        .filter(wait -> !wait.isNegative());
  }
}
