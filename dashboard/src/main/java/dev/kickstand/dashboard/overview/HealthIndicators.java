package dev.kickstand.dashboard.overview;

import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.SubscriptionState;
import dev.kickstand.dashboard.activity.EventNames;
import dev.kickstand.dashboard.page.GrantStatus;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.dashboard.page.Tone;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Judges a channel's health by what is stored. It calls no platform. */
record HealthIndicators(
    GrantStatus grantStatus,
    SubscriptionState coverage,
    ChannelStatistics.Summary activity,
    EventNames names,
    Instant now) {
  private static final Duration RECENT = Duration.ofDays(1);

  Health all() {
    return new Health(List.of(grant(), subscriptions(), delivery(), posting()));
  }

  private HealthIndicator grant() {
    String name = "Connection";
    if (!grantStatus.works()) {
      return new HealthIndicator(name, Tone.BAD, "Ended", "Reconnect to bring the bot back.");
    } else if (!grantStatus.problem().isEmpty()) {
      return new HealthIndicator(
          name,
          Tone.WARN,
          "Renewal is failing",
          "Kickstand keeps trying: " + grantStatus.problem());
    } else if (!grantStatus.shortfalls().isEmpty()) {
      return new HealthIndicator(
          name,
          Tone.WARN,
          "Partly allowed",
          TextFormat.count(grantStatus.missingScopes().size(), "permission") + " missing.");
    }
    return new HealthIndicator(name, Tone.GOOD, "Working", "It renews by itself.");
  }

  private HealthIndicator subscriptions() {
    String name = "Events";
    int working = coverage.working().size();
    if (coverage.missing().isEmpty()) {
      return working == 0
          ? new HealthIndicator(
              name,
              Tone.WARN,
              "None",
              grantStatus.works()
                  ? "Kickstand keeps trying by itself."
                  : "They return when you reconnect.")
          : new HealthIndicator(
              name, Tone.GOOD, "All " + working + " active", "Checked every few minutes.");
    }
    List<String> details = new ArrayList<>();
    coverage.missing().forEach((type, why) -> details.add(names.of(type) + ": " + why));
    details.add(
        coverage.degraded()
            ? "Kickstand tries again every hour."
            : "Kickstand keeps trying by itself.");
    String state = working + " of " + (working + coverage.missing().size()) + " active";
    return new HealthIndicator(name, coverage.degraded() ? Tone.BAD : Tone.WARN, state, details);
  }

  private HealthIndicator delivery() {
    String name = "Last event";
    return activity.lastDelivery().entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            last ->
                new HealthIndicator(
                    name,
                    isRecent(last.getValue()) ? Tone.GOOD : Tone.QUIET,
                    TextFormat.capital(TextFormat.ago(last.getValue(), now)),
                    names.of(last.getKey())))
        .orElseGet(
            () -> new HealthIndicator(name, Tone.QUIET, "None yet", "Type !ping in your chat."));
  }

  private HealthIndicator posting() {
    String name = "The bot's messages";
    ChannelStatistics.Drop drop = activity.lastDrop();
    return drop != null && isRecent(drop.at())
        ? new HealthIndicator(
            name,
            Tone.WARN,
            "Dropped " + TextFormat.ago(drop.at(), now),
            TextFormat.sentence(drop.reason()))
        : new HealthIndicator(name, Tone.GOOD, "None dropped", "In the last 24 hours.");
  }

  private boolean isRecent(Instant time) {
    return time.isAfter(now.minus(RECENT));
  }
}
