package dev.kickstand.local.cli;

import dev.kickstand.api.Deadline;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ConsoleText;
import dev.kickstand.local.ProgressMeter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "disconnect",
    description = "Revokes a channel's grant, unsubscribes, and erases its settings and data.")
final class DisconnectCommand extends StackCommand {
  @Parameters(paramLabel = "CHANNEL", description = "Like kick:1001 or kick:slug.")
  String name = "";

  @Override
  public void run() {
    TargetWiring wiring = wiring();
    ChannelRecord channel = wiring.channelFinder().known(name);
    List<String> unconfirmed;
    try (ProgressMeter unused = new ProgressMeter(err(), "Disconnecting " + channel.id())) {
      unconfirmed = wiring.disconnector().disconnect(channel.id()).summary().problems();
      wiring.parking().discard(channel.id(), Deadline.none());
    }
    print(
        "Disconnected "
            + ConsoleText.channel(channel)
            + ", and erased its grant, settings, relays, history and parked events.");
    if (channel.watched()) {
      print("It stays subscribed to until " + channel.watchedAs() + " leaves WATCHED_CHANNELS.");
    }
    if (!unconfirmed.isEmpty()) {
      throw new CommandException(
          channel.id().platform().title()
              + " did not confirm "
              + String.join("; ", unconfirmed)
              + ". The reconciler unsubscribes later, and the streamer can remove the app in their account's settings");
    }
  }
}
