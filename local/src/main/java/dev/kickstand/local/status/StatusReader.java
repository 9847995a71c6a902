package dev.kickstand.local.status;

import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.App;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.platform.AppRequirements;
import dev.kickstand.platform.Platforms;
import dev.kickstand.work.Workers;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Reads a stack's state. It calls no platform. */
public record StatusReader(
    App app,
    Platforms connectors,
    Channels channels,
    ChannelStatusReader channelStatus,
    GrantStore grants,
    AccessPolicy accessPolicy,
    Workers workers,
    PrintWriter progress) {
  /** The platforms that are on, or that still have channels. */
  public List<PlatformStatus> platforms() {
    return connectors.known().stream()
        .map(
            platform ->
                platform(platform, channels.on(platform).filter(ChannelRecord::ours).toList()))
        .filter(status -> status.on() || !status.channels().isEmpty())
        .toList();
  }

  /** The channel's platform, as if it had no other. */
  public PlatformStatus only(ChannelRecord channel) {
    return platform(channel.id().platform(), List.of(channel));
  }

  private PlatformStatus platform(Platform platform, List<ChannelRecord> records) {
    AppRequirements requirements = connectors.requirements(platform, app);
    Queue<ChannelStatus> read = new ConcurrentLinkedQueue<>();
    try (ProgressMeter meter =
        new ProgressMeter(
            progress, "Reading " + platform.title() + "'s channels", records.size())) {
      workers.each(
          records.iterator(),
          channel -> {
            read.add(
                channelStatus.read(
                    channel, requirements, records.size() <= StatusPage.MOST_IN_FULL));
            meter.step();
          });
    }
    return new PlatformStatus(
        platform,
        connectors.isOn(platform),
        connectors.context().identity().publicUrl(),
        bot(platform),
        read.stream().sorted(Comparator.comparing(each -> each.id().userId())).toList());
  }

  /** The grant of an account that the setting named earlier does not count. */
  private Optional<PlatformStatus.Bot> bot(Platform platform) {
    return accessPolicy
        .botAccount(platform)
        .map(
            name ->
                new PlatformStatus.Bot(
                    name,
                    grants
                        .find(GrantId.ofBot(platform))
                        .filter(grant -> name.names(platform, grant.user()))
                        .orElse(null)));
  }
}
