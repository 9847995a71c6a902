package dev.kickstand.local.status;

import dev.kickstand.Platform;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.App;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.platform.AppRequirements;
import dev.kickstand.stack.Services;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Reads a stack's state. It calls no platform. */
public record StatusReader(Services services, App app, PrintWriter progress) {
  /** The platforms that are on, or that still have channels. */
  public List<PlatformStatus> platforms() {
    return services.platforms().known().stream()
        .map(
            platform ->
                platform(
                    platform,
                    services.channels().on(platform).filter(ChannelRecord::ours).toList()))
        .filter(status -> status.on() || !status.channels().isEmpty())
        .toList();
  }

  /** The channel's platform, as if it had no other. */
  public PlatformStatus only(ChannelRecord channel) {
    return platform(channel.id().platform(), List.of(channel));
  }

  public QueueStatus backlog(List<PlatformStatus> platforms) {
    return QueueStatus.read(
        services,
        platforms.stream()
            .flatMap(each -> each.channels().stream())
            .flatMap(each -> each.parked().stream())
            .toList());
  }

  private PlatformStatus platform(Platform platform, List<ChannelRecord> records) {
    AppRequirements needs = services.platforms().needs(platform, app);
    Queue<ChannelStatus> read = new ConcurrentLinkedQueue<>();
    try (ProgressMeter meter =
        new ProgressMeter(
            progress, "Reading " + platform.title() + "'s channels", records.size())) {
      services
          .workers()
          .each(
              records.iterator(),
              channel -> {
                read.add(channel(channel, needs, records.size() <= StatusPage.MOST_IN_FULL));
                meter.step();
              });
    }
    return new PlatformStatus(
        platform,
        services.platforms().isOn(platform),
        services.platforms().access().publicUrl(),
        bot(platform),
        read.stream().sorted(Comparator.comparing(each -> each.id().userId())).toList());
  }

  /** A word list can be large, so it is read only for a channel that is shown in full. */
  private ChannelStatus channel(ChannelRecord channel, AppRequirements needs, boolean inFull) {
    Optional<Grant> grant = services.grantStore().find(GrantId.of(channel.id()));
    return new ChannelStatus(
        channel,
        grant.orElse(null),
        grant
            .filter(Grant::works)
            .map(working -> needs.shortfalls(working.scopes()))
            .orElse(List.of()),
        services.activity().of(channel.id()),
        services.parking().in(channel.id()).toList(),
        services.breakers().paused(channel.id()),
        services.speaker(channel).status(),
        services.accessPolicy().denies(channel),
        inFull ? services.settings(channel).get(WordList.SETTING).warnings() : List.of());
  }

  /** The grant of an account that the setting named earlier does not count. */
  private Optional<PlatformStatus.Bot> bot(Platform platform) {
    return services
        .accessPolicy()
        .botAccount(platform)
        .map(
            name ->
                new PlatformStatus.Bot(
                    name,
                    services
                        .grantStore()
                        .find(GrantId.ofBot(platform))
                        .filter(grant -> name.names(platform, grant.user()))
                        .orElse(null)));
  }
}
