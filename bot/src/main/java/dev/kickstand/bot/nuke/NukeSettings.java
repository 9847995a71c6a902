package dev.kickstand.bot.nuke;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.handler.Setting;
import java.time.Duration;
import java.util.Map;

/**
 * What {@code !nuke} does.
 *
 * @param minutes how far it looks back
 * @param timeoutSeconds for the senders, if the moderator names no length; 0 for none
 */
public record NukeSettings(Integer minutes, int timeoutSeconds) {
  public static final Setting<NukeSettings> SETTING =
      new Setting<>("kickstand-nuke", NukeSettings.class, new NukeSettings(5, 0));

  /** The longest that both platforms take. */
  static final Duration LONGEST_TIMEOUT = Duration.ofDays(7);

  public NukeSettings {
    minutes = requireNonNullElse(minutes, 5);
  }

  Map<String, String> problems() {
    return new Problems()
        .between("minutes", minutes, 1, RecentMessage.KEPT.toMinutes())
        .between("timeoutSeconds", timeoutSeconds, 0, LONGEST_TIMEOUT.toSeconds())
        .byField();
  }
}
