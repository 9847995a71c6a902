package dev.kickstand.bot.text;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lengths of time, in words. */
public final class Durations {
  private static final Pattern TYPED =
      Pattern.compile(
          "(?:(\\d{1,3})w)?(?:(\\d{1,4})d)?(?:(\\d{1,5})h)?(?:(\\d{1,6})m(?:in)?)?(?:(\\d{1,8})s?)?",
          Pattern.CASE_INSENSITIVE);
  private static final List<Long> TYPED_SECONDS = List.of(604_800L, 86_400L, 3_600L, 60L, 1L);

  private Durations() {}

  /** The two largest units, such as "2 hours 5 minutes". A negative span counts as none. */
  public static String describe(Duration span) {
    Duration length = span.isNegative() ? Duration.ZERO : span;
    String words =
        Stream.of(
                counted(length.toDaysPart(), "day"),
                counted(length.toHoursPart(), "hour"),
                counted(length.toMinutesPart(), "minute"),
                counted(length.toSecondsPart(), "second"))
            .dropWhile(String::isEmpty)
            .limit(2)
            .collect(joining(" "))
            .strip();
    return words.isEmpty() ? "0 seconds" : words;
  }

  /** The same, with years for a span of more than one. */
  public static String age(Instant since, Instant now) {
    ZonedDateTime start = since.atZone(ZoneOffset.UTC);
    long years = ChronoUnit.YEARS.between(start, now.atZone(ZoneOffset.UTC));
    Duration rest = Duration.between(start.plusYears(years).toInstant(), now);
    if (years < 1) {
      return describe(rest);
    }
    return Words.counted(years, "year")
        + (rest.toDays() == 0 ? "" : " " + describe(rest.truncatedTo(ChronoUnit.DAYS)));
  }

  /** Reads "90", which is seconds, "10m" or "1h30m". */
  public static Optional<Duration> parse(String typed) {
    Matcher parts = TYPED.matcher(typed);
    if (typed.isEmpty() || !parts.matches()) {
      return Optional.empty();
    }
    long seconds = 0;
    for (int unit = 0; unit < TYPED_SECONDS.size(); unit++) {
      String amount = parts.group(unit + 1);
      seconds += amount == null ? 0 : Long.parseLong(amount) * TYPED_SECONDS.get(unit);
    }
    return Optional.of(Duration.ofSeconds(seconds));
  }

  private static String counted(long amount, String unit) {
    return amount == 0 ? "" : Words.counted(amount, unit);
  }

  /** The length that a word names, or the usual one if it names none. Absent if it is mistyped. */
  public static Optional<Duration> lengthOrElse(String word, Duration usual) {
    return looksLikeLength(word) ? parse(word).filter(span -> !span.isZero()) : Optional.of(usual);
  }

  public static boolean looksLikeLength(String word) {
    return word.matches("-?\\d.*");
  }
}
