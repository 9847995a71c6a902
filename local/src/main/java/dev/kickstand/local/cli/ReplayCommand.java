package dev.kickstand.local.cli;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.local.ConsoleText;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.parking.Parking;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Queues parked events and effects again.")
final class ReplayCommand extends BaseCommand {
  @Option(names = "--channel", paramLabel = "CHANNEL", description = "Only this channel's.")
  @Nullable String channel;

  @Mixin StackOptions stackOptions = new StackOptions();

  @Override
  public void run() {
    TargetWiring wiring = new TargetWiring(stackOptions.target(shell()));
    ChannelId only = channel == null ? null : wiring.channelFinder().ours(channel).id();
    Parking parking = wiring.parking();
    int replayed;
    try (ProgressMeter meter =
        new ProgressMeter(
            err(), "Replaying", only == null ? parking.all().count() : parking.in(only).count())) {
      replayed =
          only == null
              ? parking.replayAll(Deadline.none(), meter::step)
              : parking.replay(only, event -> true, Deadline.none(), meter::step);
    }
    print(
        replayed == 0
            ? "No parked event was found to replay."
            : "Queued "
                + ConsoleText.count(replayed, "event")
                + " again. What fails again is parked again; see ./kickstand status.");
  }
}
