package dev.kickstand.dashboard.activity;

import static java.util.stream.Collectors.joining;

import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Tone;
import java.util.function.UnaryOperator;

/** One thing that the bot said or did. */
public record Deed(Tone tone, String verb, String detail) {
  static Deed said(String line) {
    return new Deed(Tone.GOOD, "Said", line);
  }

  /** A note of a developer's own handler is shown with all its details. */
  static Deed of(History.Note note) {
    UnaryOperator<String> detail = name -> note.details().getOrDefault(name, "");
    return switch (note.action()) {
      case "moderated" -> moderated(detail);
      case "ban" -> byModerator(Tone.BAD, "Banned", detail);
      case "timeout" -> byModerator(Tone.BAD, "Timed out", detail);
      case "unban" -> byModerator(Tone.QUIET, "Unbanned", detail);
      case "effect-failed" -> notCarriedOut(Tone.WARN, detail);
      case "effect-skipped" -> notCarriedOut(Tone.QUIET, detail);
      case "command-late" ->
          new Deed(
              Tone.WARN,
              "Arrived late",
              detail.apply("command") + " ran without an answer in chat.");
      case "commands-changed" ->
          new Deed(Tone.QUIET, "Changed the commands", "Asked by " + detail.apply("by") + ".");
      case "reward-unsettled" ->
          new Deed(Tone.WARN, "Left in your queue", Prose.sentence(detail.apply("why")));
      case "command" -> new Deed(Tone.QUIET, "Ran", detail.apply("command"));
      case "command-skipped" ->
          new Deed(Tone.QUIET, "Stayed silent", Prose.sentence(detail.apply("why")));
      case "command-failed" -> new Deed(Tone.WARN, "Failed", Prose.sentence(detail.apply("why")));
      default ->
          new Deed(
              Tone.QUIET,
              Prose.capital(note.action().replace('-', ' ')),
              note.details().entrySet().stream()
                  .map(each -> each.getKey() + ": " + each.getValue())
                  .collect(joining(", ")));
    };
  }

  private static Deed notCarriedOut(Tone tone, UnaryOperator<String> detail) {
    String verb =
        switch (detail.apply("effect")) {
          case "delete" -> "Not deleted";
          case "timeout" -> "Not timed out";
          case "ban" -> "Not banned";
          default -> "Not unbanned";
        };
    return new Deed(tone, verb, Prose.sentence(detail.apply("why")));
  }

  private static Deed byModerator(Tone tone, String verb, UnaryOperator<String> detail) {
    return new Deed(tone, verb, detail.apply("user") + ", by " + detail.apply("by") + ".");
  }

  private static Deed moderated(UnaryOperator<String> detail) {
    String verb =
        switch (detail.apply("action")) {
          case "delete" -> "Deleted";
          case "timeout" -> "Timed out";
          case "ban" -> "Banned";
          default -> "Not removed";
        };
    String why = Prose.sentence(detail.apply("rule") + " filter: " + detail.apply("why"));
    String failure = detail.apply("failure");
    return failure.isEmpty()
        ? new Deed(Tone.BAD, verb, why)
        : new Deed(Tone.WARN, verb, why + " " + Prose.sentence("but " + failure));
  }
}
