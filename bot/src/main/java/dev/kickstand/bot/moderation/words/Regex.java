package dev.kickstand.bot.moderation.words;

import com.google.re2j.PatternSyntaxException;
import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.text.Span;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry in Nightbot's {@code ~/regex/flags} form. RE2 runs it in time linear in the line. */
record Regex(String text, com.google.re2j.Pattern pattern) implements WordEntry {
  private static final Pattern FORM = Pattern.compile("~?/(.+)/([gimsu]*)");
  private static final Pattern OPERATOR = Pattern.compile("[\\\\\\[(|+*?{^$]");
  private static final Pattern COUNT = Pattern.compile("(\\)?)\\{(?:\\d+,)?(\\d{1,9}),?}");
  private static final Pattern JAVASCRIPT_ESCAPE =
      Pattern.compile("(?<!\\\\)\\\\u(?:(\\p{XDigit}{4})|\\{(\\p{XDigit}+)})");
  private static final int MAX_COPIES = 10_000;
  private static final int MAX_INSTRUCTIONS = 1_000;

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
    require(copies(source) <= MAX_COPIES, "the regex is too large; lower its counts");
    com.google.re2j.Pattern pattern = compile(source, form.group(2).contains("i"));
    require(pattern.programSize() <= MAX_INSTRUCTIONS, "the regex is too large; lower its counts");
    require(!pattern.matcher("").find(), "the regex matches empty text, and so nearly every line");
    return new Regex(marked(text), pattern);
  }

  /** Reports matches in the text as typed, and in its folded form, which sees through disguises. */
  void find(Folded line, Consumer<Span> found) {
    matches(line.original(), found);
    if (!line.text().equals(line.original())) {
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

  private static com.google.re2j.Pattern compile(String source, boolean ignoreCase) {
    try {
      return com.google.re2j.Pattern.compile(
          source, ignoreCase ? com.google.re2j.Pattern.CASE_INSENSITIVE : 0);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "the regex is not valid RE2, which has no look-around or back-references: "
              + e.getDescription(),
          e);
    }
  }

  /** An upper bound. RE2/J unrolls counts, and nested ones would fill the heap while compiling. */
  private static double copies(String source) {
    double ofGroups = 1;
    double ofSingles = 1;
    for (Matcher count = COUNT.matcher(source); count.find(); ) {
      int times = Math.max(1, Integer.parseInt(count.group(2)));
      if (count.group(1).isEmpty()) {
        ofSingles = Math.max(ofSingles, times);
      } else {
        ofGroups *= times;
      }
    }
    return ofGroups * ofSingles;
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
