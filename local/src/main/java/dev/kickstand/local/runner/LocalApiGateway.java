package dev.kickstand.local.runner;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.simulator.server.LoopbackServer;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** API Gateway's part: matches a request to a route of the template, and calls its function. */
final class LocalApiGateway implements AutoCloseable {
  private static final Pattern LOOPBACK = Pattern.compile("(localhost|127\\.0\\.0\\.1):\\d{1,5}");

  private final List<Route> routes = new CopyOnWriteArrayList<>();
  private final LoopbackServer server;
  private volatile @Nullable URI publicUrl;
  private volatile boolean open;

  private record Route(String key, HostedFunction function) {
    /** The path's values, if the request is for this route. */
    Optional<Map<String, String>> match(String method, String path) {
      List<String> wanted = List.of(key.substring(key.indexOf(' ') + 1).split("/", -1));
      List<String> given =
          List.of(
              path.split("/", wanted.get(wanted.size() - 1).endsWith("+}") ? wanted.size() : -1));
      if (!(key.startsWith(method + " ") || key.startsWith("ANY "))
          || wanted.size() != given.size()) {
        return Optional.empty();
      }
      Map<String, String> values = new HashMap<>();
      for (int i = 0; i < wanted.size(); i++) {
        if (wanted.get(i).startsWith("{") && !given.get(i).isEmpty()) {
          values.put(wanted.get(i).replaceAll("[{}+]", ""), given.get(i));
        } else if (!wanted.get(i).equals(given.get(i))) {
          return Optional.empty();
        }
      }
      return Optional.of(values);
    }

    /** API Gateway prefers a fixed path to a variable one, and that to a greedy one. */
    long wildcardRank() {
      return key.chars().filter(c -> c == '{').count() + (key.endsWith("+}") ? 100 : 0);
    }
  }

  /** Takes the port at once, so that a busy one is reported before anything slow is started. */
  LocalApiGateway(int port) {
    try {
      server = new LoopbackServer(port, this::serve);
    } catch (UncheckedIOException e) {
      throw new CommandException(e.getMessage() + "; choose another with --port", e);
    }
  }

  /** Under the name localhost, since Kick rewrites 127.0.0.1 in a redirect address. */
  URI origin() {
    return URI.create("http://localhost:" + server.origin().getPort());
  }

  void route(Collection<HostedFunction> functions, @Nullable URI tunnel) {
    functions.forEach(
        function -> function.spec().routes().forEach(key -> routes.add(new Route(key, function))));
    routes.sort(Comparator.comparingLong(Route::wildcardRank));
    publicUrl = tunnel;
  }

  void open() {
    open = true;
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse serve(LoopbackServer.Request request) {
    if (!open) {
      return error(503, "Starting");
    }
    for (Route route : routes) {
      Optional<Map<String, String>> values = route.match(request.method(), request.path());
      if (values.isPresent()) {
        try {
          return GatewayEvents.response(
              route
                  .function()
                  .invoke(
                      GatewayEvents.request(
                          request, originOf(request), route.key(), values.get())));
        } catch (CommandException e) {
          return error(500, "Internal Server Error");
        }
      }
    }
    return error(404, "Not Found");
  }

  /** API Gateway serves only its own names, so a function may trust the one that it is given. */
  private URI originOf(LoopbackServer.Request request) {
    String host = request.header("host");
    return LOOPBACK.matcher(host).matches()
        ? URI.create("http://" + host)
        : requireNonNullElse(publicUrl, origin());
  }

  private static WebResponse error(int status, String message) {
    return WebResponse.of(status, "application/json", Json.OWN.write(Map.of("message", message)));
  }
}
