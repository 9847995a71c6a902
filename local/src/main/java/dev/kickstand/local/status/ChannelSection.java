package dev.kickstand.local.status;

import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.SubscriptionState;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.grant.Grant;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.AppRequirements;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;

/** One channel in full. */
record ChannelSection(ChannelStatus status, URI connectUrl, Instant now) {
  private static final int MOST_PARKED = 5;

  Section build() {
    Section section = new Section(status.toString());
    if (status.denied()) {
      section.row("denied", "it is in DENIED_CHANNELS, so its events are ignored");
    }
    grant(section);
    subscriptions(section);
    deliveries(section);
    features(section);
    status.wordWarnings().forEach(warning -> section.row("words", warning));
    status
        .speaker()
        .ifPresent(
            trouble -> section.row("posting", inWords(trouble.state()) + ": " + trouble.reason()));
    paused(section);
    status
        .hooks()
        .forEach(hook -> section.row("hooks", HookStatus.title(hook.entry()) + " " + hook.state()));
    drops(section);
    parked(section);
    return section;
  }

  private void grant(Section section) {
    Grant grant = status.grant();
    if (!status.channel().connected()) {
      section.row("grant", "none: the channel is only watched");
    } else if (grant == null || !grant.works()) {
      section.row("grant", "needs reconnect: " + status.grantProblem().orElse("none is stored"));
      section.row("grant", "the streamer opens " + connectUrl);
    } else if (grant.problem() != null) {
      section.row(
          "grant",
          "failing: its last refresh failed. It is kept, and tried again: " + grant.problem());
      section.row("grant", "if this lasts, the streamer reconnects at " + connectUrl);
    } else {
      section.row("grant", "working, connected " + TextFormat.ago(grant.connectedAt(), now));
    }
  }

  private void subscriptions(Section section) {
    SubscriptionState subscriptionState = status.coverage();
    section.row(
        "subscriptions",
        subscriptionState.working().size()
            + " working"
            + (subscriptionState.missing().isEmpty()
                ? ""
                : ", " + subscriptionState.missing().size() + " missing")
            + (subscriptionState.degraded()
                ? "; degraded: "
                    + subscriptionState.failedRepairs()
                    + " repairs failed, so that type is tried once an hour"
                : ""));
    new TreeMap<>(subscriptionState.missing())
        .forEach((type, why) -> section.row("missing", type + ": " + why));
  }

  private void deliveries(Section section) {
    SortedMap<String, Instant> last = status.statistics().lastDelivery();
    last.forEach(
        (type, time) -> section.row("last delivery", type + " " + TextFormat.ago(time, now)));
    status.coverage().working().stream()
        .filter(type -> !last.containsKey(type))
        .sorted()
        .forEach(type -> section.row("last delivery", type + " never"));
  }

  private void features(Section section) {
    for (AppRequirements.Shortfall each : status.shortfalls()) {
      section.row(
          "features",
          each.handler()
              + (each.off() ? " is off" : " is limited")
              + ": not granted "
              + String.join(", ", each.missing()));
    }
    if (!status.shortfalls().isEmpty()) {
      section.row("features", "to grant them, the streamer opens " + connectUrl);
    }
  }

  private static String inWords(SpeakerChoice.State state) {
    return switch (state) {
      case POSTING_AS_STREAMER -> "as the streamer, until the bot's own name works again";
      case SILENT ->
          "nothing, since the bot's own name fails and the streamer has ruled out theirs";
      case BANNED -> "nothing, since the bot is banned or timed out";
      case SLOW_MODE -> "lines have waited for slow mode within the last day";
    };
  }

  private void paused(Section section) {
    for (Breakers.Paused each : status.paused()) {
      long seconds = Math.max(0, Duration.between(now, each.until()).toSeconds());
      section.row(
          "paused",
          each.operation()
              + ", next try in "
              + TextFormat.count(seconds, "second")
              + ": "
              + each.reason());
    }
  }

  private void drops(Section section) {
    ChannelStatistics.Drop drop = status.statistics().lastDrop();
    if (drop != null) {
      section.row(
          "dropped",
          TextFormat.count(status.statistics().droppedLines(), "line")
              + ", the last "
              + TextFormat.ago(drop.at(), now)
              + ": "
              + drop.reason());
    }
  }

  private void parked(Section section) {
    status.parked().stream()
        .sorted(Comparator.comparing(Parking.Listed::parkedAt).reversed())
        .limit(MOST_PARKED)
        .forEach(
            each ->
                section.row(
                    "parked",
                    each.type()
                        + " "
                        + TextFormat.ago(each.parkedAt(), now)
                        + ": "
                        + each.reason()));
    if (status.parked().size() > MOST_PARKED) {
      section.row("parked", "and " + (status.parked().size() - MOST_PARKED) + " more");
    }
  }
}
