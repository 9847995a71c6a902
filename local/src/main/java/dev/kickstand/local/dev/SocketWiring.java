package dev.kickstand.local.dev;

import dev.kickstand.api.Deadline;
import dev.kickstand.handler.App;
import dev.kickstand.local.eventsub.TwitchSockets;
import dev.kickstand.local.irc.TwitchIrc;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import java.net.URI;
import java.time.Duration;

/** Joins Twitch's two sockets, which only a local stack holds, to that stack. */
public record SocketWiring(Stack stack, App app) {
  private static final Duration STEP_TIMEOUT = Duration.ofMinutes(1);

  public TwitchSockets.Destination eventSubDestination() {
    return new TwitchSockets.Destination(
        new StoreWiring(step()).eventQueue(),
        () -> new ConnectionWiring(step(), app).repairer(),
        stack.log());
  }

  public TwitchIrc irc(URI address) {
    RelayWiring relays = new RelayWiring(step());
    return new TwitchIrc(
        address,
        () -> new RelayWiring(step()).routes(),
        relays.intake(app),
        relays.ircRefusals(),
        stack.clock(),
        stack.log());
  }

  private InvocationContext step() {
    return new InvocationContext(stack, Deadline.after(STEP_TIMEOUT));
  }
}
