package dev.kickstand.simulator;

import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Transport;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the Kick and Twitch simulators share: two hosts, their faults, the registered stack and the
 * consent page.
 */
public abstract class PlatformSimulator implements Simulator {
  protected final HttpClient http = Transport.newClient();

  private final Platform platform;
  private final Faults faults = new Faults();
  private final Map<String, String> settings = new HashMap<>();
  private final List<LoopbackServer> servers = new ArrayList<>();

  private volatile @Nullable URI stackOrigin;

  protected PlatformSimulator(Platform platform, String clientId, String clientSecret) {
    this.platform = platform;
    settings.put(platform.name() + "_CLIENT_ID", clientId);
    settings.put(platform.name() + "_CLIENT_SECRET", clientSecret);
  }

  @Override
  public final Platform platform() {
    return platform;
  }

  @Override
  public final Map<String, String> settings() {
    return Map.copyOf(settings);
  }

  @Override
  public final void register(URI origin) {
    stackOrigin = origin;
  }

  public final Faults faults() {
    return faults;
  }

  @Override
  public void close() {
    servers.forEach(LoopbackServer::close);
  }

  protected final Optional<URI> stackOrigin() {
    return Optional.ofNullable(stackOrigin);
  }

  /** Starts both hosts. A request meets the faults first. */
  protected final void serve(
      Function<LoopbackServer.Request, WebResponse> oauth,
      Function<LoopbackServer.Request, WebResponse> api) {
    serve("_OAUTH_URL", oauth);
    serve("_API_URL", api);
  }

  protected final URI submitConsent(URI page, Object userId, boolean agree) {
    return ConsentPage.submit(
        new Transport(() -> http, Deadline.none()), page, userId.toString(), agree);
  }

  private void serve(String setting, Function<LoopbackServer.Request, WebResponse> host) {
    LoopbackServer server =
        new LoopbackServer(
            0, request -> faults.faultFor(request).answer(() -> host.apply(request)));
    servers.add(server);
    settings.put(platform.name() + setting, server.origin().toString());
  }
}
