package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Durations;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** {@code $(time ZONE "FORMAT")}, {@code $(countdown DATE)} and {@code $(countup DATE)}. */
final class TimeVariables {
  private TimeVariables() {}

  static List<Variable> all() {
    return List.of(
        ParsedVariable.of(
            "time",
            "Europe/Berlin",
            "the time there",
            TimeVariables::clock,
            (use, clock) -> clock.apply(now(use))),
        countdown("countdown"),
        countdown("time.until"),
        ParsedVariable.of(
            "countup",
            "",
            "",
            CountdownTarget::parse,
            (use, moment) ->
                Durations.describe(Duration.between(moment.last(now(use)), now(use)))));
  }

  private static Variable countdown(String variable) {
    return ParsedVariable.of(
        variable,
        "",
        "",
        CountdownTarget::parse,
        (use, moment) -> Durations.describe(Duration.between(now(use), moment.next(now(use)))));
  }

  private static Instant now(VariableContext use) {
    return use.channel().now();
  }

  private static Function<Instant, String> clock(List<String> words) {
    ZoneId zone =
        Zones.named(words.isEmpty() ? "UTC" : words.get(0))
            .orElseThrow(() -> new BadInputException("needs a zone such as Europe/Berlin"));
    String format = words.size() < 2 ? "HH:mm z" : String.join(" ", words.subList(1, words.size()));
    // BotRix takes a language here.
    if (format.matches("[a-z]{2}-[A-Z]{2}")
        && List.of(Locale.getISOCountries()).contains(format.substring(3))) {
      return DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
              .withLocale(Locale.forLanguageTag(format))
              .withZone(zone)
          ::format;
    }
    return now -> TimeFormat.apply(format, now.atZone(zone));
  }
}
