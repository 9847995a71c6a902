package dev.kickstand.simulator.twitch;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.Store;
import dev.kickstand.simulator.server.LoopbackServer;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** One of Twitch's two hosts: its routes, and for Helix the token check and the rate limit. */
final class Host {
  private static final int POINTS_A_MINUTE = 800;

  private final String prefix;
  private final Store<TwitchState> store;
  private final Grants grants;

  private final Clock clock;
  private final Map<String, Function<Exchange, WebResponse>> routes = new HashMap<>();
  private final Map<String, Bucket> buckets = new HashMap<>();

  private record Bucket(int left, Instant fullAt) {}

  Host(String prefix, Store<TwitchState> store, Grants grants, Clock clock) {
    this.prefix = prefix;
    this.store = store;
    this.grants = grants;

    this.clock = clock;
  }

  void route(String method, String path, Function<Exchange, WebResponse> endpoint) {
    routes.put(method + " " + prefix + path, endpoint);
  }

  WebResponse answer(LoopbackServer.Request request) {
    return store.apply(state -> answer(request, state));
  }

  private WebResponse answer(LoopbackServer.Request request, TwitchState state) {
    Function<Exchange, WebResponse> endpoint = routes.get(request.method() + " " + request.path());
    Grants.Token token = grants.bearer(request.header("authorization")).orElse(null);
    Exchange exchange = new Exchange(request, state, token, clock.instant());
    if (endpoint == null) {
      return Wire.error(404, "");
    }
    if (!prefix.equals("/helix")) {
      return run(endpoint, exchange);
    }
    if (token == null) {
      return Wire.error(401, "Invalid OAuth token");
    }
    if (!request.header("client-id").equals(DeveloperApp.CLIENT_ID)) {
      return Wire.error(401, "Client ID and OAuth token do not match");
    }
    Bucket bucket = spend(token.userId(), exchange.now());
    return (bucket.left() < 0 ? Wire.error(429, "") : run(endpoint, exchange))
        .header("Ratelimit-Limit", Integer.toString(POINTS_A_MINUTE))
        .header("Ratelimit-Remaining", Integer.toString(Math.max(bucket.left(), 0)))
        .header("Ratelimit-Reset", Long.toString(bucket.fullAt().getEpochSecond()));
  }

  private Bucket spend(String userId, Instant now) {
    return buckets.compute(
        userId,
        (id, old) ->
            old == null || !now.isBefore(old.fullAt())
                ? new Bucket(POINTS_A_MINUTE - 1, now.plusSeconds(60))
                : new Bucket(old.left() - 1, old.fullAt()));
  }

  private static WebResponse run(Function<Exchange, WebResponse> endpoint, Exchange exchange) {
    try {
      return endpoint.apply(exchange);
    } catch (Rejection rejection) {
      return rejection.response(Wire::error);
    }
  }
}
