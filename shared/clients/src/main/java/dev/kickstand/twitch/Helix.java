package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.ClientConfig;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.RestApi;
import dev.kickstand.json.Json;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Twitch's REST host. */
final class Helix extends RestApi {
  Helix(ClientConfig config, String clientId, Clock clock, Consumer<TwitchRateLimit> rateLimits) {
    super(
        config,
        new Caller(
            config.transport(),
            reply -> untilReset(reply, clock),
            reply -> TwitchRateLimit.in(reply.headers()).ifPresent(rateLimits)),
        Map.of("Client-Id", clientId));
  }

  @Override
  public Call call(String method, String path, Params query) {
    return super.call(method, "/helix" + path, query);
  }

  /** Looks up in batches. Some endpoints answer 404 when they find none. */
  <T> List<T> lookUp(
      String path, Params query, String name, Collection<String> values, int batch, Class<T> type) {
    values.forEach(value -> Fields.id("each " + name, value));
    return inBatches(
        values,
        batch,
        some ->
            unless404(() -> list(call("GET", path, query.andEach(name, some)), type))
                .orElse(List.of()));
  }

  <T> Stream<T> paged(String path, Params query, Class<T> type) {
    return paged(path, query, json -> Json.WIRE.readList(Json.data(json), type));
  }

  <T> Stream<T> paged(String path, Params query, Function<JsonNode, List<T>> items) {
    return Page.stream(cursor -> page(path, query.and("after", cursor), items));
  }

  <T> Page<T> page(String path, Params query, Function<JsonNode, List<T>> items) {
    return send(call("GET", path, query)).read(json -> new Page<>(items.apply(json), cursor(json)));
  }

  /** Twitch's reference puts a schedule's cursor inside its data. */
  static @Nullable String cursor(JsonNode envelope) {
    return (envelope.has("pagination") ? envelope : envelope.path("data"))
        .at("/pagination/cursor")
        .textValue();
  }

  /** With points left in the bucket, a 429 is an endpoint's own and the reset time says nothing. */
  private static Optional<Duration> untilReset(Reply reply, Clock clock) {
    if (reply.status() != 429
        || !reply.headers().firstValue("Ratelimit-Remaining").orElse("0").equals("0")) {
      return Optional.empty();
    }
    return TwitchRateLimit.number(reply.headers(), "Ratelimit-Reset")
        .map(seconds -> Duration.between(clock.instant(), Instant.ofEpochSecond(seconds)))
        .filter(wait -> !wait.isNegative());
  }
}
