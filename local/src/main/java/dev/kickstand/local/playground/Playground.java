package dev.kickstand.local.playground;

import static java.util.Objects.requireNonNull;

import dev.kickstand.Platform;
import dev.kickstand.dashboard.page.Assets;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.web.ContentPolicy;
import java.net.URI;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Serves the playground on a port of its own, so that a tunnel to the stack never reaches it. It
 * asks for no sign-in, and therefore answers its own page alone.
 */
public final class Playground implements AutoCloseable {
  private static final Pattern LOOPBACK = Pattern.compile("(localhost|127\\.0\\.0\\.1):\\d{1,5}");
  private static final String STYLE =
      Assets.STYLE + Assets.read(Playground.class, "playground.css");
  private static final String SCRIPT = Assets.read(Playground.class, "playground.js");
  private static final String PAGE =
      Assets.read(Playground.class, "playground.html")
          .replace("<style></style>", "<style>" + STYLE + "</style>")
          .replace("<script></script>", "<script>" + SCRIPT + "</script>");
  private static final String POLICY =
      ContentPolicy.allowing(
          "style-src " + ContentPolicy.hashOf(STYLE),
          "script-src " + ContentPolicy.hashOf(SCRIPT),
          "connect-src 'self'",
          "img-src data:",
          "form-action 'none'");

  private final Runner runner;
  private final RecentLogs recentLogs;
  private final Map<Platform, ChatPanel> panes = new EnumMap<>(Platform.class);
  private final LoopbackServer server;

  private record State(URI dashboard, List<ChatPanel.View> panes, List<RecentLogs.Entry> journal) {}

  /** Takes any free port, since the one after the stack's is what a second stack would be given. */
  public Playground(Runner runner, Simulators simulators, RecentLogs recentLogs) {
    this.runner = runner;
    this.recentLogs = recentLogs;
    simulators
        .all()
        .forEach(
            simulator -> panes.put(simulator.platform(), new PanelWiring(runner).panel(simulator)));
    this.server = new LoopbackServer(0, this::serve);
  }

  public URI address() {
    return URI.create("http://localhost:" + server.origin().getPort());
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse serve(LoopbackServer.Request request) {
    if (!isOwn(request)) {
      return WebResponse.text(
          403, "The playground answers only its own page. Type its address into the browser.");
    }
    return switch (request.method() + " " + request.path()) {
      case "GET /" ->
          WebResponse.of(200, "text/html", PAGE).header("Content-Security-Policy", POLICY);
      case "GET /state" ->
          WebResponse.of(
              200,
              "application/json",
              Json.OWN.write(
                  new State(
                      runner.origin(),
                      panes.values().stream().map(ChatPanel::view).toList(),
                      recentLogs.entries())));
      case "POST /moves" -> perform(request.text());
      default -> WebResponse.text(404, "There is no such page.");
    };
  }

  /** The host tells a name that was pointed at this machine; the other two tell another site. */
  private static boolean isOwn(LoopbackServer.Request request) {
    String host = request.header("host");
    String origin = request.header("origin");
    return LOOPBACK.matcher(host).matches()
        && Set.of("", "none", "same-origin").contains(request.header("sec-fetch-site"))
        && (origin.equals("http://" + host)
            || (origin.isEmpty() && request.method().equals("GET")));
  }

  private WebResponse perform(String json) {
    try {
      PlaygroundAction action = Json.OWN.read(json, PlaygroundAction.class);
      requireNonNull(panes.get(action.platform())).perform(action);
      return WebResponse.text(204, "");
    } catch (IllegalArgumentException | CommandException e) {
      return WebResponse.text(400, String.valueOf(e.getMessage()));
    }
  }
}
