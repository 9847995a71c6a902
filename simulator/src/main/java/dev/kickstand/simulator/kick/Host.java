package dev.kickstand.simulator.kick;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.Store;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of Kick's two hosts: its firewall, its token check and its routes. */
final class Host {
  private static final Pattern BLOCKED_AGENT = Pattern.compile("(?i)|(java|python).*");

  private final Store<KickState> store;
  private final Grants grants;

  private final Map<String, Route> routes = new HashMap<>();

  private record Route(TokenRequirement needs, Function<Exchange, WebResponse> endpoint) {}

  Host(Store<KickState> store, Grants grants) {
    this.store = store;
    this.grants = grants;
  }

  /** Takes a method and a path, whose last segment may be {@code {id}}. */
  void route(String route, TokenRequirement needs, Function<Exchange, WebResponse> endpoint) {
    routes.put(route, new Route(needs, endpoint));
  }

  WebResponse answer(LoopbackServer.Request request) {
    // The consent page is for browsers, and for tests that play one.
    if (!request.path().equals(ConsentRoutes.PATH)
        && BLOCKED_AGENT.matcher(request.header("user-agent")).matches()) {
      return Fault.FIREWALL_BLOCK;
    }
    String call = request.method() + " " + request.path();
    Route route = routes.getOrDefault(call, routes.get(call.replaceFirst("[^/]+$", "{id}")));
    if (route == null) {
      return Wire.error(404, "");
    }
    try {
      return store.apply(
          state ->
              route.endpoint().apply(new Exchange(request, state, token(request, route.needs()))));
    } catch (Rejection rejection) {
      return rejection.response(Wire::error);
    }
  }

  /** A missing scope is a 401 on Kick, not a 403. */
  private @Nullable Token token(LoopbackServer.Request request, TokenRequirement needs) {
    if (needs.open()) {
      return null;
    }
    return Optional.of(request.header("authorization"))
        .filter(header -> header.startsWith("Bearer "))
        .flatMap(header -> grants.working(header.substring("Bearer ".length())))
        .filter(needs::metBy)
        .orElseThrow(() -> new Rejection(401, ""));
  }
}
