package dev.kickstand.dashboard.activity;

import dev.kickstand.bot.moderation.Moderation;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.text.Span;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import java.text.Normalizer;
import java.util.Optional;

/** Adds the word for which a message was removed to the allowed words. */
public record AllowWordAction(History history) {
  private static final String PATH = "activity/allow-word";

  public void addTo(Routes routes) {
    routes.post(PATH, this::allow);
  }

  /** For the first word of the message that is still banned. */
  static Optional<RowButton> buttonFor(History.Entry entry, PageContext context) {
    boolean byWords =
        entry.notes().stream()
            .anyMatch(note -> Rule.WORDS.key().equals(note.details().get("rule")));
    if (!byWords || !context.menu().has(Section.WORDS)) {
      return Optional.empty();
    }
    return Moderation.bannedSpans(entry.text(), context.settings()).stream()
        .findFirst()
        .map(span -> wholeWord(entry.text(), span))
        .filter(AllowWordAction::isLiteral)
        .map(
            word ->
                new RowButton(
                    PATH, "Allow this word", word, word, "Let everyone write “" + word + "”?"));
  }

  /** A regex can match a part of a word, and an allowed entry counts only as a whole one. */
  private static String wholeWord(String text, Span span) {
    int start = span.start();
    int end = span.end();
    while (start > 0 && isInWord(text.codePointBefore(start))) {
      start = text.offsetByCodePoints(start, -1);
    }
    while (end < text.length() && isInWord(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(start, end).strip();
  }

  /** Scripts without spaces are left as they matched, or the word would be the whole sentence. */
  private static boolean isInWord(int c) {
    return Character.isDigit(c) || Character.isLowerCase(c) || Character.isUpperCase(c);
  }

  /** A viewer wrote it, so it must not become a wildcard or a regex that allows far more. */
  private static boolean isLiteral(String word) {
    String plain = Normalizer.normalize(word, Normalizer.Form.NFKC);
    return !plain.isEmpty()
        && plain.chars().noneMatch(c -> c == '*' || c == '/' || Character.isISOControl(c));
  }

  private WebResponse allow(PageContext context) {
    String back = ActivityPlace.returnTo(context);
    Optional<RowButton> pressed =
        PressedButton.in(context, history, entry -> buttonFor(entry, context));
    if (pressed.isEmpty()) {
      return context.tell(
          back,
          "Nothing was changed. That word is no longer banned, or the entry is no longer kept.");
    }
    String word = pressed.get().target();
    try {
      context.settings().update(WordList.SETTING, old -> old.allowing(word));
    } catch (IllegalArgumentException unusable) {
      return context.tell(
          back,
          "“"
              + word
              + "” cannot be allowed. "
              + TextFormat.sentence(String.valueOf(unusable.getMessage())));
    }
    String allowed = "Allowed “" + word + "”.";
    boolean passes = Moderation.bannedSpans(word, context.settings()).isEmpty();
    return context.done(
        back,
        allowed
            + (passes
                ? " You can take that back under Banned words."
                : " But a banned entry still matches it, so change that under Banned words."),
        allowed);
  }
}
