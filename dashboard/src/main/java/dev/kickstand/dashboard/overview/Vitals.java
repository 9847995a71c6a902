package dev.kickstand.dashboard.overview;

import dev.kickstand.channel.Activity;
import dev.kickstand.channel.Coverage;
import dev.kickstand.dashboard.activity.EventNames;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Standing;
import dev.kickstand.dashboard.page.Tone;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Judges a channel's health by what is stored. It calls no platform. */
record Vitals(
    Standing standing,
    Coverage coverage,
    Activity.Summary activity,
    EventNames names,
    Instant now) {
  private static final Duration RECENT = Duration.ofDays(1);

  List<Vital> all() {
    return List.of(grant(), subscriptions(), delivery(), posting());
  }

  private Vital grant() {
    String name = "Connection";
    if (!standing.works()) {
      return new Vital(name, Tone.BAD, "Ended", "Reconnect to bring the bot back.");
    } else if (!standing.problem().isEmpty()) {
      return new Vital(
          name, Tone.WARN, "Renewal is failing", "Kickstand keeps trying: " + standing.problem());
    } else if (!standing.shortfalls().isEmpty()) {
      return new Vital(
          name,
          Tone.WARN,
          "Partly granted",
          Prose.count(standing.missingScopes().size(), "permission") + " missing.");
    }
    return new Vital(name, Tone.GOOD, "Working", "It renews by itself.");
  }

  private Vital subscriptions() {
    String name = "Event subscriptions";
    int working = coverage.working().size();
    if (coverage.missing().isEmpty()) {
      return working == 0
          ? new Vital(
              name,
              Tone.WARN,
              "None",
              standing.works()
                  ? "Kickstand keeps trying by itself."
                  : "They return when you reconnect.")
          : new Vital(name, Tone.GOOD, "All " + working + " active", "Checked every few minutes.");
    }
    List<String> details = new ArrayList<>();
    coverage.missing().forEach((type, why) -> details.add(names.of(type) + ": " + why));
    details.add(
        coverage.degraded()
            ? "Kickstand tries again every hour."
            : "Kickstand keeps trying by itself.");
    String state = working + " of " + (working + coverage.missing().size()) + " active";
    return new Vital(name, coverage.degraded() ? Tone.BAD : Tone.WARN, state, details);
  }

  private Vital delivery() {
    String name = "Last event";
    return activity.lastDelivery().entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            last ->
                new Vital(
                    name,
                    isRecent(last.getValue()) ? Tone.GOOD : Tone.QUIET,
                    Prose.capital(Prose.ago(last.getValue(), now)),
                    names.of(last.getKey())))
        .orElseGet(() -> new Vital(name, Tone.QUIET, "None yet", "Type !ping in your chat."));
  }

  private Vital posting() {
    String name = "Chat lines";
    Activity.Drop drop = activity.lastDrop();
    return drop != null && isRecent(drop.at())
        ? new Vital(
            name, Tone.WARN, "Dropped " + Prose.ago(drop.at(), now), Prose.sentence(drop.reason()))
        : new Vital(name, Tone.GOOD, "None dropped", "In the last 24 hours.");
  }

  private boolean isRecent(Instant time) {
    return time.isAfter(now.minus(RECENT));
  }
}
