package dev.kickstand.bot.template;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a countdown counts to. Dates like 01/02/2027 are refused, since they name two days.
 *
 * @param date null for a time of day, which comes round daily
 */
record CountdownTarget(@Nullable LocalDate date, LocalTime time, ZoneId zone) {
  private static final DateTimeFormatter FORMS =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern(
              "[uuuu-M-d ][MMMM d uuuu ][MMM d uuuu ][d MMMM uuuu ][d MMM uuuu ][M d uuuu ][uuuu/M/d ]")
          .appendPattern("[h[:mm[:ss]][ ]a ][H:mm[:ss[.SSS]] ]")
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final Pattern ISO = Pattern.compile("([\\d-]+)T([\\d:.]+)(.*)");

  private static final Pattern SLASHES =
      Pattern.compile("\\b(\\d\\d?)[/.](\\d\\d?)[/.](\\d{4})\\b");

  /** A weekday, and the AM or PM after an hour of the 24-hour clock, which say nothing more. */
  private static final Pattern SURPLUS =
      Pattern.compile(
          "(?i)^(?:mon|tue|wed|thu|fri|sat|sun)\\w*|(?<=(?<![\\d:])(?:00|1[3-9]|2[0-3]):\\d\\d(?::\\d\\d)?) ?[ap]m\\b");

  static CountdownTarget parse(List<String> arguments) {
    String written = SURPLUS.matcher(String.join(" ", arguments).replace(",", " ")).replaceAll("");
    String typed = SLASHES.matcher(written).replaceFirst(CountdownTarget::unlessAmbiguous);
    String spaced = ISO.matcher(typed).replaceFirst("$1 $2 $3");
    List<String> words = Words.of(spaced.replaceAll("(?<=\\d)(st|nd|rd|th)\\b", ""));
    Optional<ZoneId> zone =
        words.isEmpty() ? Optional.empty() : Zones.named(words.get(words.size() - 1));
    List<String> rest = zone.isPresent() ? words.subList(0, words.size() - 1) : words;
    try {
      TemporalAccessor fields = FORMS.parse(String.join(" ", rest) + " ");
      return new CountdownTarget(
          fields.query(TemporalQueries.localDate()),
          requireNonNullElse(fields.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT),
          zone.orElse(ZoneOffset.UTC));
    } catch (DateTimeException e) {
      throw new BadInputException("needs a date such as 2027-12-25 18:00 Europe/Berlin");
    }
  }

  private static String unlessAmbiguous(MatchResult date) {
    int one = Integer.parseInt(date.group(1));
    int other = Integer.parseInt(date.group(2));
    return one == other || Math.max(one, other) > 12
        ? date.group(3) + "-" + Math.min(one, other) + "-" + Math.max(one, other)
        : date.group();
  }

  Instant next(Instant now) {
    ZonedDateTime then = around(now);
    return (date == null && then.toInstant().isBefore(now) ? then.plusDays(1) : then).toInstant();
  }

  Instant last(Instant now) {
    ZonedDateTime then = around(now);
    return (date == null && then.toInstant().isAfter(now) ? then.minusDays(1) : then).toInstant();
  }

  private ZonedDateTime around(Instant now) {
    return ZonedDateTime.of(date == null ? LocalDate.ofInstant(now, zone) : date, time, zone);
  }
}
