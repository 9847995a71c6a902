package dev.kickstand.bot.overlay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.handler.Setting;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a channel's overlay looks.
 *
 * @param alerts by the type's key; one that is absent has its default
 */
public record OverlaySettings(Map<String, Alert> alerts, Chat chat, Goal goal) {
  public static final List<String> LOOKS = List.of("card", "ribbon", "spotlight");
  public static final List<String> SOUNDS =
      List.of("chime", "pop", "coins", "fanfare", "horn", "none");
  public static final List<String> GOALS = List.of("followers", "subscriptions", "tips");

  private static final Chat DEFAULT_CHAT = new Chat(0, false);
  private static final Goal DEFAULT_GOAL = new Goal(false, "Follower goal", "followers", 0, 100);

  public static final Setting<OverlaySettings> SETTING =
      new Setting<>(
          "kickstand-overlay",
          OverlaySettings.class,
          new OverlaySettings(Map.of(), DEFAULT_CHAT, DEFAULT_GOAL));

  /**
   * One type of alert.
   *
   * @param threshold the smallest amount that is shown
   */
  public record Alert(
      boolean disabled,
      String text,
      int seconds,
      long threshold,
      String look,
      String sound,
      boolean hidesMessage) {
    public Alert {
      text = requireNonNullElse(text, "");
      look = requireNonNullElse(look, LOOKS.get(0));
      sound = requireNonNullElse(sound, SOUNDS.get(0));
    }

    Map<String, String> problems(AlertType type) {
      return new Problems()
          .filled("text", text, 150)
          .ifAny("text", AlertText.problemIn(text, type.variables()))
          .between("seconds", seconds, 2, 60)
          .between("threshold", threshold, 0, 1_000_000_000)
          .require(LOOKS.contains(look), "look", "must be one of " + LOOKS)
          .require(SOUNDS.contains(sound), "sound", "must be one of " + SOUNDS)
          .byField();
    }
  }

  /**
   * The chat on stream.
   *
   * @param seconds for which a message stays; 0 until newer ones push it out
   */
  public record Chat(int seconds, boolean showsCommands) {}

  /**
   * The goal bar.
   *
   * @param start what it had when the counting began
   */
  public record Goal(boolean enabled, String title, String counts, long start, long target) {
    public Goal {
      title = requireNonNullElse(title, "");
      counts = requireNonNullElse(counts, GOALS.get(0));
    }
  }

  /** Defaults are filled in, so that an export shows what there is to edit. */
  public OverlaySettings {
    Map<String, Alert> all = new LinkedHashMap<>();
    Stream.of(AlertType.values()).forEach(type -> all.put(type.key(), type.defaults()));
    all.putAll(alerts == null ? Map.of() : Map.copyOf(alerts));
    alerts = Collections.unmodifiableMap(all);
    chat = requireNonNullElse(chat, DEFAULT_CHAT);
    goal = requireNonNullElse(goal, DEFAULT_GOAL);
  }

  public Alert of(AlertType type) {
    return requireNonNull(alerts.get(type.key()));
  }

  public OverlaySettings with(String type, Alert alert) {
    Map<String, Alert> changed = new HashMap<>(alerts);
    changed.put(type, alert);
    return new OverlaySettings(changed, chat, goal);
  }

  Map<String, String> problems() {
    Problems problems = new Problems();
    alerts.forEach(
        (key, alert) ->
            AlertType.named(key)
                .ifPresentOrElse(
                    type -> problems.within("alerts." + key, alert.problems(type)),
                    () -> problems.require(false, "alerts." + key, "is no type of alert")));
    return problems
        .between("chat.seconds", chat.seconds(), 0, 3600)
        .filled("goal.title", goal.title(), 60)
        .require(GOALS.contains(goal.counts()), "goal.counts", "must be one of " + GOALS)
        .between("goal.start", goal.start(), 0, 1_000_000_000)
        .between("goal.target", goal.target(), 1, 1_000_000_000)
        .byField();
  }
}
