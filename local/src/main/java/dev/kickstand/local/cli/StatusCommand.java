package dev.kickstand.local.cli;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.local.status.QueueStatusReader;
import dev.kickstand.local.status.RelaySection;
import dev.kickstand.local.status.Section;
import dev.kickstand.local.status.StatusPage;
import dev.kickstand.local.status.StatusReader;
import dev.kickstand.local.targets.Target;
import dev.kickstand.relay.Relays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = "Shows channels, grants, subscriptions, deliveries, relays and parked events.")
final class StatusCommand extends StackCommand {
  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description = "Shows only this one, in full.")
  @Nullable String channel;

  @Override
  public void run() {
    Target target = target();
    TargetWiring wiring = new TargetWiring(target);
    StatusReader reader = wiring.statusReader(err());
    StatusPage page = new StatusPage(shell().clock().instant());
    List<Section> sections =
        channel == null
            ? everything(reader, wiring.queueStatusReader(), wiring.relays(), page)
            : only(wiring.channelFinder().ours(channel), reader, wiring.relays(), page);
    print("Status of " + target.title());
    for (Section section : sections) {
      print("");
      section.lines().forEach(this::print);
    }
  }

  private static List<Section> everything(
      StatusReader reader, QueueStatusReader queues, Relays relays, StatusPage page) {
    List<PlatformStatus> platforms = reader.platforms();
    List<Section> sections = new ArrayList<>();
    if (platforms.isEmpty()) {
      sections.add(new Section("No platform is on; ./kickstand doctor says what to set."));
    }
    platforms.forEach(platform -> sections.addAll(page.platform(platform)));
    relays.all().forEach(relay -> sections.add(RelaySection.of(relay)));
    sections.add(page.queues(queues.read(platforms)));
    return sections;
  }

  private static List<Section> only(
      ChannelRecord channel, StatusReader reader, Relays relays, StatusPage page) {
    return Stream.concat(
            page.channels(reader.only(channel)).stream(),
            relays.of(channel.id()).stream().map(RelaySection::of))
        .toList();
  }
}
