package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.text.Span;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry in Nightbot's {@code ~/regex/flags} form. RE2 runs it in time linear in the line. */
record Regex(String text, com.google.re2j.Pattern pattern, boolean ignoresCase)
    implements WordEntry {
  private static final Pattern FORM = Pattern.compile("~?/(.+)/([gimsu]*)");
  private static final Pattern OPERATOR = Pattern.compile("[\\\\\\[(|+*?{^$]");
  private static final Pattern JAVASCRIPT_ESCAPE =
      Pattern.compile("(?<!\\\\)\\\\u(?:(\\p{XDigit}{4})|\\{(\\p{XDigit}+)})");

  /** Without the tilde it takes a flag or an operator, so that {@code /b/} stays a word. */
  static boolean isWritten(String text) {
    if (!text.startsWith("/")) {
      return text.startsWith("~/");
    }
    Matcher form = FORM.matcher(text);
    return form.matches() && (!form.group(2).isEmpty() || OPERATOR.matcher(form.group(1)).find());
  }

  static String marked(String text) {
    return text.startsWith("~") ? text : "~" + text;
  }

  static Regex parse(String text) {
    Matcher form = FORM.matcher(text);
    require(form.matches(), "write a regex as ~/pattern/, or as ~/pattern/i to ignore case");
    String source = JAVASCRIPT_ESCAPE.matcher(form.group(1)).replaceAll("\\\\x{$1$2}");
    require(
        !source.contains("\\b") || source.chars().noneMatch(c -> c > 0x7F && Character.isLetter(c)),
        "in a regex, \\b knows only A to Z; list the word plainly, which matches it whole");
    boolean ignoresCase = form.group(2).contains("i");
    com.google.re2j.Pattern pattern = Re2.compile(source, ignoresCase);
    require(!pattern.matcher("").find(), "the regex matches empty text, and so nearly every line");
    return new Regex(marked(text), pattern, ignoresCase);
  }

  /** Reports matches in the text as typed, and in its folded form, which sees through disguises. */
  void find(Folded line, Consumer<Span> found) {
    matches(line.original(), found);
    String typed = ignoresCase ? line.original().toLowerCase(Locale.ROOT) : line.original();
    if (!line.text().equals(typed)) {
      matches(
          line.text(),
          match -> {
            Span span = line.source(match.start(), match.end());
            if (!Coincidences.isForeignWord(span.in(line.original()))) {
              found.accept(span);
            }
          });
    }
  }

  private void matches(String text, Consumer<Span> found) {
    com.google.re2j.Matcher matcher = pattern.matcher(text);
    while (matcher.find()) {
      if (matcher.end() > matcher.start()) {
        found.accept(new Span(matcher.start(), matcher.end()));
      }
    }
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
