package dev.kickstand.local.status;

import dev.kickstand.ChannelId;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.SubscriptionState;
import dev.kickstand.grant.Grant;
import dev.kickstand.local.ConsoleText;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.AppRequirements;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that is stored about one channel's health. */
public record ChannelStatus(
    ChannelRecord channel,
    @Nullable Grant grant,
    List<AppRequirements.Shortfall> shortfalls,
    ChannelStatistics.Summary statistics,
    List<Parking.Listed> parked,
    List<Breakers.Paused> paused,
    Optional<SpeakerChoice.Status> speaker,
    boolean denied,
    List<String> wordWarnings,
    List<HookStatus> hooks) {

  public ChannelId id() {
    return channel.id();
  }

  public SubscriptionState coverage() {
    return channel.coverage();
  }

  public boolean needsReconnect() {
    return channel.connected() && (grant == null || !grant.works());
  }

  /** Why the grant ended, or why its last refresh failed. */
  public Optional<String> grantProblem() {
    return Optional.ofNullable(grant).map(Grant::problem);
  }

  /** Of any type. */
  public Optional<Instant> lastDelivery() {
    return statistics.lastDelivery().values().stream().max(Comparator.naturalOrder());
  }

  public Optional<ChannelStatistics.Drop> dropSince(Instant time) {
    return Optional.ofNullable(statistics.lastDrop()).filter(drop -> drop.at().isAfter(time));
  }

  /** What needs attention, in a word or two each. */
  List<String> troubles(Instant now) {
    List<String> troubles = new ArrayList<>();
    if (denied) {
      troubles.add("denied");
    }
    if (needsReconnect()) {
      troubles.add("needs reconnect");
    } else if (grantProblem().isPresent()) {
      troubles.add("refresh failing");
    }
    if (!coverage().missing().isEmpty()) {
      troubles.add(coverage().degraded() ? "subscriptions degraded" : "subscriptions missing");
    }
    if (!shortfalls.isEmpty()) {
      troubles.add("scopes missing");
    }
    dropSince(now.minus(Duration.ofDays(1))).ifPresent(drop -> troubles.add("lines dropped"));
    speaker.ifPresent(trouble -> troubles.add("posting hindered"));
    if (!paused.isEmpty()) {
      troubles.add("calls paused");
    }
    if (hooks.stream().anyMatch(HookStatus::isOff)) {
      troubles.add("hook switched off");
    }
    if (!parked.isEmpty()) {
      troubles.add(parked.size() + " parked");
    }
    return troubles;
  }

  @Override
  public String toString() {
    return ConsoleText.channel(channel);
  }
}
