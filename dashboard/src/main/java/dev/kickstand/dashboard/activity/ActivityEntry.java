package dev.kickstand.dashboard.activity;

import dev.kickstand.channel.History;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** An event, and what one handler did about it. */
public record ActivityEntry(
    String position,
    Instant at,
    String kind,
    String who,
    String text,
    String handler,
    List<BotAction> actions,
    List<RowButton> buttons) {
  static ActivityEntry of(History.Entry entry, EventNames names, List<RowButton> buttons) {
    boolean more = !entry.said().isEmpty() || entry.notes().size() > 1;
    // That a command ran goes without saying once there is anything else to show.
    Stream<BotAction> noted =
        entry.notes().stream()
            .filter(note -> !(more && note.action().equals("command")))
            .map(BotAction::of);
    List<BotAction> actions =
        Stream.concat(noted, entry.said().stream().map(BotAction::said)).toList();
    return new ActivityEntry(
        entry.position(),
        entry.at(),
        names.of(entry.type()),
        entry.who(),
        entry.text(),
        entry.handler(),
        actions,
        buttons);
  }

  /**
   * A filter's action and a moderator's !ban both name the rule that led to them, and a failure its
   * effect.
   */
  public static boolean isModeration(History.Entry entry) {
    return entry.notes().stream()
        .anyMatch(
            note -> note.details().containsKey("rule") || note.details().containsKey("effect"));
  }
}
