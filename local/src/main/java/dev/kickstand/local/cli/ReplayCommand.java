package dev.kickstand.local.cli;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.parking.Parking;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Queues parked events and effects again.")
final class ReplayCommand extends StackCommand {
  @Option(names = "--channel", paramLabel = "CHANNEL", description = "Only this channel's.")
  @Nullable String channel;

  @Override
  public void run() {
    TargetWiring wiring = wiring();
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
                + TextFormat.count(replayed, "event")
                + " again. What fails again is parked again; see ./kickstand status.");
  }
}
