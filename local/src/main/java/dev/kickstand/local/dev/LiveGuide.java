package dev.kickstand.local.dev;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.local.eventsub.TwitchSockets;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.platform.AccountRole;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What an operator must enter on each platform for a stack that runs on their own machine. */
record LiveGuide(Config settings, URI origin, List<Platform> on) {
  List<String> lines() {
    Optional<URI> tunnel = settings.origin("PUBLIC_URL");
    URI outside = tunnel.orElse(origin);
    List<String> lines =
        new ArrayList<>(
            List.of("", "Ready at " + origin + ", with the platforms that the settings name."));
    lines.add("Dashboard  " + outside);
    for (Platform platform : on) {
      lines.add(platform.title());
      lines.add("  redirect URL  " + outside.resolve("/oauth/" + platform.key() + "/callback"));
      boolean bySocket = platform == Platform.TWITCH && TwitchSockets.address(settings).isPresent();
      lines.add(
          bySocket
              ? "  events come over a WebSocket, so no tunnel is needed"
              : "  webhook URL   " + outside.resolve("/webhooks/" + platform.key()));
      lines.add(
          "  connect at    " + AuthorizeEndpoint.address(outside, platform, AccountRole.STREAMER));
    }
    if (tunnel.isEmpty() && on.contains(Platform.KICK)) {
      lines.add(
          "Kick cannot reach localhost. Point a tunnel at this port, and set PUBLIC_URL to its address.");
    }
    if (settings.find("ALLOWED_CHANNELS").isEmpty()) {
      lines.add("ALLOWED_CHANNELS is empty, so nobody can connect yet.");
    }
    lines.add("Ctrl-C stops it.");
    return lines;
  }
}
