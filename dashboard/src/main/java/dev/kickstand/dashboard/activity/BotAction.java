package dev.kickstand.dashboard.activity;

import static java.util.stream.Collectors.joining;

import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.ChangeLog;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.dashboard.page.Tone;
import java.util.function.UnaryOperator;

/** One thing that the bot said or did. */
public record BotAction(Tone tone, String verb, String detail) {
  static BotAction said(String line) {
    return new BotAction(Tone.GOOD, "Said", line);
  }

  /** A note of a developer's own handler is shown with all its details. */
  static BotAction of(History.Note note) {
    UnaryOperator<String> detail = name -> note.details().getOrDefault(name, "");
    return switch (note.action()) {
      case "moderated" -> moderated(detail);
      case "ban" -> byModerator(Tone.BAD, "Banned", detail);
      case "timeout" -> byModerator(Tone.BAD, "Timed out", detail);
      case "unban" -> byModerator(Tone.QUIET, "Unbanned", detail);
      case "effect-failed" -> notCarriedOut(Tone.WARN, detail);
      case "effect-skipped" -> notCarriedOut(Tone.QUIET, detail);
      case "command-late" ->
          new BotAction(
              Tone.WARN,
              "Arrived late",
              detail.apply("command") + " ran without an answer in chat.");
      case "commands-changed" ->
          new BotAction(Tone.QUIET, "Changed the commands", "Asked by " + detail.apply("by") + ".");
      case ChangeLog.CHANGED ->
          new BotAction(Tone.QUIET, detail.apply("section"), detail.apply("what"));
      case "reward-unsettled" ->
          new BotAction(Tone.WARN, "Left in your queue", TextFormat.sentence(detail.apply("why")));
      case "command" -> new BotAction(Tone.QUIET, "Ran", detail.apply("command"));
      case "command-skipped" ->
          new BotAction(Tone.QUIET, "Stayed silent", TextFormat.sentence(detail.apply("why")));
      case "command-failed", "answer-dropped" ->
          new BotAction(Tone.WARN, "Failed", TextFormat.sentence(detail.apply("why")));
      default ->
          new BotAction(
              Tone.QUIET,
              TextFormat.capital(note.action().replace('-', ' ')),
              note.details().entrySet().stream()
                  .map(each -> each.getKey() + ": " + each.getValue())
                  .collect(joining(", ")));
    };
  }

  private static BotAction notCarriedOut(Tone tone, UnaryOperator<String> detail) {
    String verb =
        switch (detail.apply("effect")) {
          case "delete" -> "Not deleted";
          case "timeout" -> "Not timed out";
          case "ban" -> "Not banned";
          default -> "Not unbanned";
        };
    return new BotAction(tone, verb, TextFormat.sentence(detail.apply("why")));
  }

  private static BotAction byModerator(Tone tone, String verb, UnaryOperator<String> detail) {
    return new BotAction(tone, verb, detail.apply("user") + ", by " + detail.apply("by") + ".");
  }

  private static BotAction moderated(UnaryOperator<String> detail) {
    String verb =
        switch (detail.apply("action")) {
          case "delete" -> "Deleted";
          case "timeout" -> "Timed out";
          case "ban" -> "Banned";
          default -> "Not removed";
        };
    String why = TextFormat.sentence(detail.apply("rule") + " filter: " + detail.apply("why"));
    String failure = detail.apply("failure");
    return failure.isEmpty()
        ? new BotAction(Tone.BAD, verb, why)
        : new BotAction(Tone.WARN, verb, why + " " + TextFormat.sentence("but " + failure));
  }
}
