package dev.kickstand.local.dev;

import dev.kickstand.ChannelId;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.http.Browser;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.simulator.Simulator;
import java.net.URI;
import java.time.Duration;

/** What {@code dev} shows a newcomer: a streamer connects, a viewer pings, the bot answers. */
record FirstRunDemo(
    Runner runner, Simulators simulators, BotPostListener botPosts, ConsoleLog consoleLog) {
  private static final Duration COLD_ANSWER_TIMEOUT = Duration.ofSeconds(15);

  /** Through the real OAuth flow, unless the streamer's grant from an earlier run still works. */
  void connectStreamers(GrantStore grants) {
    for (Simulator simulator : simulators.all()) {
      User streamer = simulator.defaultStreamer();
      ChannelId id = new ChannelId(simulator.platform(), streamer.id());
      if (grants.find(GrantId.of(id)).filter(Grant::works).isPresent()) {
        consoleLog.say(id + " (" + streamer.login() + ") is still connected.");
        continue;
      }
      int status = Browser.connect(runner.origin(), simulator, streamer);
      if (status >= 400) {
        throw new CommandException("the simulated streamer could not connect: status " + status);
      }
    }
  }

  /** Not as "viewer", whose own first !ping would then meet the cooldown. */
  void ping() {
    if (new TriggerRequest("chat", null, "newcomer", Role.VIEWER, "!ping", false)
        .simulate(simulators, botPosts, COLD_ANSWER_TIMEOUT)
        .said()
        .isEmpty()) {
      consoleLog.say(
          "The bot did not answer !ping. Is that command turned off in this data folder?");
    }
  }

  /** The flag is what the commands need to find this stack, if anything. */
  void suggest(URI playground, String dataFlag) {
    consoleLog.say(
        """

        Ready at %1$s, with simulated platforms.
          Playground  %3$s  chat with the bot, fire events, break things
          Dashboard   %1$s  sign in as "streamer"
        Or, in another terminal:
          ./kickstand trigger chat --text '!ping'%2$s
          ./kickstand trigger follow --user newcomer%2$s
          ./kickstand status%2$s
        Ctrl-C stops it."""
            .formatted(runner.origin(), dataFlag, playground));
  }
}
