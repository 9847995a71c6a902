package dev.kickstand.bot.template;

import static java.util.Objects.requireNonNullElse;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Formats a time with Moment.js tokens, which is what imported commands contain.
 *
 * @see <a href="https://momentjs.com/docs/#/displaying/format/">Moment's list</a>
 */
final class TimeFormat {
  private static final String COMMON = "YYYY|YY|M{1,4}|Do|DD?|dddd?|HH?|hh?|mm?|ss?|ZZ?|[Aaz]";
  private static final Pattern COMMON_TOKEN = Pattern.compile(COMMON);
  private static final Pattern ANY_TOKEN =
      Pattern.compile(
          "LTS?|L{1,4}|l{1,4}|[MQdwWy]o|DDD[Do]?|Y{4,6}|N{1,5}|y{1,4}|g{4,5}|gg|G{4,5}|GG|S{1,9}|kk?|ww?|WW?|zz|"
              + COMMON
              + "|dd?|[YQeEXx]|(?<=[DE])T(?=[Hhk])");

  private static final Pattern PIECE = Pattern.compile("\\[([^]]*)]|\\\\(.)|[A-Za-z]+");

  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "LT",
          "h:mm A",
          "LTS",
          "h:mm:ss A",
          "L",
          "MM/DD/YYYY",
          "LL",
          "MMMM D, YYYY",
          "LLL",
          "MMMM D, YYYY h:mm A",
          "LLLL",
          "dddd, MMMM D, YYYY h:mm A",
          "l",
          "M/D/YYYY",
          "ll",
          "MMM D, YYYY",
          "lll",
          "MMM D, YYYY h:mm A",
          "llll",
          "ddd, MMM D, YYYY h:mm A");

  private TimeFormat() {}

  /** In a word that is not made of tokens, such as CET, the rarer ones stay letters. */
  static String apply(String format, ZonedDateTime time) {
    return replaced(
        PIECE,
        format,
        piece -> {
          if (piece.group(1) != null || piece.group(2) != null) {
            return requireNonNullElse(piece.group(1), piece.group(2));
          }
          boolean allTokens = ANY_TOKEN.matcher(piece.group()).replaceAll("").isEmpty();
          return replaced(
              allTokens ? ANY_TOKEN : COMMON_TOKEN,
              piece.group(),
              token -> value(token.group(), time));
        });
  }

  private static String value(String token, ZonedDateTime time) {
    String shorthand = SHORTHANDS.get(token);
    if (shorthand != null) {
      return apply(shorthand, time);
    }
    if (token.endsWith("o")) {
      return ordinal(Integer.parseInt(value(token.substring(0, token.length() - 1), time)));
    }
    return switch (token) {
      case "T" -> token;
      case "a" -> time.getHour() < 12 ? "am" : "pm";
      case "dd" -> java("EEE", time).substring(0, 2);
      case "d", "e" -> Integer.toString(time.getDayOfWeek().getValue() % 7);
      case "E" -> Integer.toString(time.getDayOfWeek().getValue());
      case "W", "WW" -> padded(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), token.length());
      case "GG" -> padded(time.get(IsoFields.WEEK_BASED_YEAR) % 100, 2);
      case "GGGG", "GGGGG" -> padded(time.get(IsoFields.WEEK_BASED_YEAR), token.length());
      case "YYYYYY" -> "+" + padded(time.getYear(), token.length());
      case "X" -> Long.toString(time.toEpochSecond());
      case "x" -> Long.toString(time.toInstant().toEpochMilli());
      default -> java(javaPattern(token), time);
    };
  }

  private static String javaPattern(String token) {
    return switch (token) {
      case "Y", "YY", "YYYY", "YYYYY", "D", "DD", "A" -> token.toLowerCase(Locale.ROOT);
      case "yy", "yyy", "yyyy" -> "yyyy";
      case "DDD" -> "D";
      case "DDDD" -> "DDD";
      case "ddd", "dddd" -> token.replace('d', 'E');
      case "gg", "gggg", "ggggg" -> token.replace('g', 'Y');
      case "N", "NN", "NNN", "NNNNN" -> "G";
      case "NNNN" -> "GGGG";
      case "Z" -> "xxx";
      case "ZZ" -> "xx";
      default -> token;
    };
  }

  private static String java(String pattern, ZonedDateTime time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  private static String ordinal(int number) {
    return number
        + switch (number % 100 / 10 == 1 ? 0 : number % 10) {
          case 1 -> "st";
          case 2 -> "nd";
          case 3 -> "rd";
          default -> "th";
        };
  }

  private static String replaced(
      Pattern pattern, String text, Function<MatchResult, String> value) {
    return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(value.apply(found)));
  }
}
