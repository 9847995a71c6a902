package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.text.Span;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An entry in Nightbot's {@code ~/regex/flags} form. RE2 runs it in time linear in the line. */
record Regex(String text, com.google.re2j.Pattern pattern, boolean ignoresCase)
    implements WordEntry {
  /** A pass over a line takes time in proportion to the compiled size. */
  static final int MAX_SIZE = 500;

  /** How often finding all matches may read the line. */
  private static final int MAX_PASSES = 3;

  /** Before it settles on a match, RE2 reads a little past its end. */
  private static final int READS_PAST_A_MATCH = 4;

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

  /** The usable regexes in a stored list. */
  static Stream<Regex> among(List<String> entries) {
    return entries.stream()
        .filter(Regex::isWritten)
        .flatMap(WordEntry::usable)
        .filter(Regex.class::isInstance)
        .map(Regex.class::cast);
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
    require(
        !pattern.matcher("").find(), "the regex matches empty text, and so nearly every message");
    return new Regex(marked(text), pattern, ignoresCase);
  }

  int size() {
    return pattern.programSize();
  }

  boolean isTooCostly() {
    return size() > MAX_SIZE;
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
            if (!FalsePositives.isForeignWord(span.in(line.original()))) {
              found.accept(span);
            }
          });
    }
  }

  /**
   * One search is linear, but each can read to the end of the line before it settles for a short
   * match, as {@code a*z|a} does. Past a few passes, the rest of the line counts as one match.
   */
  private void matches(String text, Consumer<Span> found) {
    MeteredText metered = new MeteredText(text);
    com.google.re2j.Matcher matcher = pattern.matcher(metered);
    long left = (long) MAX_PASSES * text.length();
    for (int from = 0; matcher.find(); from = matcher.end()) {
      left -= Math.max(0, metered.takeFurthest() - from - READS_PAST_A_MATCH);
      int end = left < 0 ? text.length() : matcher.end();
      if (end > matcher.start()) {
        found.accept(new Span(matcher.start(), end));
      }
      if (left < 0) {
        return;
      }
    }
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
