package dev.kickstand.local.cli;

import dev.kickstand.bot.Handlers;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.local.status.RelaySection;
import dev.kickstand.local.status.Section;
import dev.kickstand.local.status.StatusPage;
import dev.kickstand.local.status.StatusReader;
import dev.kickstand.local.targets.ChannelFinder;
import dev.kickstand.local.targets.Target;
import dev.kickstand.stack.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = "Shows channels, grants, subscriptions, deliveries, relays and parked events.")
final class StatusCommand extends BaseCommand {
  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description = "Shows only this one, in full.")
  @Nullable String channel;

  @Mixin StackOptions choice = new StackOptions();

  @Override
  public void run() {
    Target target = choice.target(shell());
    Services services = target.services();
    StatusReader reader = new StatusReader(services, Handlers.app(), err());
    StatusPage page = new StatusPage(shell().clock().instant());
    List<Section> sections =
        channel == null
            ? everything(reader, page)
            : only(new ChannelFinder(services).ours(channel), reader, page);
    print("Status of " + target.title());
    for (Section section : sections) {
      print("");
      section.lines().forEach(this::print);
    }
  }

  private static List<Section> everything(StatusReader reader, StatusPage page) {
    List<PlatformStatus> platforms = reader.platforms();
    List<Section> sections = new ArrayList<>();
    if (platforms.isEmpty()) {
      sections.add(new Section("No platform is on; ./kickstand doctor says what to set."));
    }
    platforms.forEach(platform -> sections.addAll(page.platform(platform)));
    reader.services().relays().all().forEach(relay -> sections.add(RelaySection.of(relay)));
    sections.add(page.backlog(reader.backlog(platforms)));
    return sections;
  }

  private static List<Section> only(ChannelRecord channel, StatusReader reader, StatusPage page) {
    return Stream.concat(
            page.channels(reader.only(channel)).stream(),
            reader.services().relays().of(channel.id()).stream().map(RelaySection::of))
        .toList();
  }
}
