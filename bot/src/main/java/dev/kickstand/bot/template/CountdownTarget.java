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
          .appendPattern("[uuuu-M-d ][MMMM d uuuu ][MMM d uuuu ][d MMMM uuuu ][d MMM uuuu ]")
          .appendPattern("[h[:mm[:ss]][ ]a ][H:mm[:ss[.SSS]] ]")
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final Pattern ISO = Pattern.compile("([\\d-]+)T([\\d:.]+)(.*)");

  static CountdownTarget parse(List<String> arguments) {
    String typed = String.join(" ", arguments).replace(",", " ");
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
