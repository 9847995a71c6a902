package dev.kickstand.bot.template;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats a time with Moment.js tokens, which is what imported commands contain. */
final class TimeFormat {
  private static final Pattern TOKEN =
      Pattern.compile("\\[([^]]*)]|YYYY|YY|M{1,4}|Do|DD?|dddd?|HH?|hh?|mm?|ss?|ZZ?|[Aaz]");

  private static final Map<String, String> JAVA_PATTERNS =
      Map.of(
          "YYYY", "yyyy", "YY", "yy", "DD", "dd", "D", "d", "dddd", "EEEE", "ddd", "EEE", "A", "a",
          "Z", "xxx", "ZZ", "xx");

  private TimeFormat() {}

  static String apply(String format, ZonedDateTime time) {
    return TOKEN.matcher(format).replaceAll(token -> Matcher.quoteReplacement(value(token, time)));
  }

  private static String value(MatchResult token, ZonedDateTime time) {
    if (token.group(1) != null) {
      return token.group(1);
    }
    return switch (token.group()) {
      case "Do" -> ordinal(time.getDayOfMonth());
      case "a" -> time.getHour() < 12 ? "am" : "pm";
      default ->
          DateTimeFormatter.ofPattern(
                  JAVA_PATTERNS.getOrDefault(token.group(), token.group()), Locale.ENGLISH)
              .format(time);
    };
  }

  private static String ordinal(int day) {
    return switch (day) {
      case 1, 21, 31 -> day + "st";
      case 2, 22 -> day + "nd";
      case 3, 23 -> day + "rd";
      default -> day + "th";
    };
  }
}
