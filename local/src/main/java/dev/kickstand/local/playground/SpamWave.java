package dev.kickstand.local.playground;

import dev.kickstand.api.Deadline;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Settings;
import dev.kickstand.http.Backoff;
import dev.kickstand.local.CommandException;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Floods a simulated chat with links, and says how the bot did. */
record SpamWave(
    Simulator simulator,
    SimulatorControls controls,
    Supplier<Optional<Settings>> streamerSettings,
    Consumer<String> notes) {
  private static final int LINES = 450;
  private static final int ACCOUNTS = 90;
  private static final int LINES_PER_SECOND = 30;
  private static final Duration DELETION_TIMEOUT = Duration.ofSeconds(30);

  /** The link filter is on while it lasts. */
  void run() {
    Settings settings =
        streamerSettings
            .get()
            .orElseThrow(() -> new CommandException("The streamer is not connected."));
    boolean wasOn = settings.get(Filters.SETTING).of(Rule.LINKS).enabled();
    notes.accept(
        ACCOUNTS
            + " accounts post "
            + LINES
            + " links, "
            + LINES_PER_SECOND
            + " a second."
            + (wasOn ? "" : " The link filter is on for this wave."));
    switchLinkFilter(settings, true);
    try {
      flood();
    } finally {
      if (!wasOn) {
        switchLinkFilter(settings, false);
      }
    }
  }

  private void flood() {
    int deletedBefore = controls.deletedMessages().size();
    int bansBefore = controls.bans();
    int delivered = 0;
    Deadline end = Deadline.after(Duration.ofSeconds(LINES / LINES_PER_SECOND));
    for (int i = 0; i < LINES; i++) {
      Backoff.pause(
          Collections.max(
              List.of(
                  Duration.ZERO,
                  end.remaining().minusMillis((LINES - i) * 1000L / LINES_PER_SECOND))),
          Deadline.none());
      Simulator.Trigger line =
          new Simulator.Trigger(
              "chat",
              simulator.defaultStreamer(),
              "spammer" + (i % ACCOUNTS + 1),
              Role.VIEWER,
              "Cheap viewers at example.com");
      delivered += simulator.trigger(line).contains(200) ? 1 : 0;
    }
    Deadline deletionDeadline = Deadline.after(DELETION_TIMEOUT);
    while (controls.deletedMessages().size() - deletedBefore < delivered) {
      if (!Backoff.pause(Duration.ofMillis(20), deletionDeadline)) {
        break;
      }
    }
    notes.accept(
        String.format(
            Locale.ROOT,
            "The wave is over: %d of %d messages were deleted, %.1f s after the last one. %s.",
            controls.deletedMessages().size() - deletedBefore,
            LINES,
            DELETION_TIMEOUT.minus(deletionDeadline.remaining()).toMillis() / 1000.0,
            TextFormat.count(controls.bans() - bansBefore, "timeout")));
  }

  private static void switchLinkFilter(Settings settings, boolean on) {
    settings.update(
        Filters.SETTING, filters -> filters.with(Rule.LINKS, rule -> rule.withEnabled(on)));
  }
}
