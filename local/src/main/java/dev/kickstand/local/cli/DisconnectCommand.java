package dev.kickstand.local.cli;

import dev.kickstand.api.Deadline;
import dev.kickstand.bot.Handlers;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.local.Meter;
import dev.kickstand.local.Problem;
import dev.kickstand.local.Wording;
import dev.kickstand.local.targets.ChannelFinder;
import dev.kickstand.stack.Services;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "disconnect",
    description = "Revokes a channel's grant, unsubscribes, and erases its settings and data.")
final class DisconnectCommand extends Action {
  @Parameters(paramLabel = "CHANNEL", description = "Like kick:1001 or kick:slug.")
  String name = "";

  @Mixin StackChoice choice = new StackChoice();

  @Override
  public void run() {
    Services services = choice.target(shell()).services();
    ChannelRecord channel = new ChannelFinder(services).known(name);
    List<String> unconfirmed;
    try (Meter unused = new Meter(err(), "Disconnecting " + channel.id())) {
      unconfirmed =
          services.disconnection(Handlers.app()).disconnect(channel.id()).summary().problems();
      services.parking().discard(channel.id(), Deadline.none());
    }
    print(
        "Disconnected "
            + Wording.channel(channel)
            + ", and erased its grant, settings, relays, history and parked events.");
    if (channel.watched()) {
      print("It stays subscribed to until " + channel.watchedAs() + " leaves WATCHED_CHANNELS.");
    }
    if (!unconfirmed.isEmpty()) {
      throw new Problem(
          channel.id().platform().title()
              + " did not confirm "
              + String.join("; ", unconfirmed)
              + ". The reconciler unsubscribes later, and the streamer can remove the app in their account's settings");
    }
  }
}
