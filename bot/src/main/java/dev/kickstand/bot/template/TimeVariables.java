package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Durations;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** {@code $(time ZONE "FORMAT")}, {@code $(countdown DATE)} and {@code $(countup DATE)}. */
final class TimeVariables {
  static final VariableDefinition TIME =
      VariableDefinition.reading(
          TimeVariables::clock, (expansion, clock) -> clock.apply(now(expansion)));

  static final VariableDefinition COUNTDOWN =
      VariableDefinition.reading(
          CountdownTarget::parse,
          (expansion, moment) ->
              Durations.describe(Duration.between(now(expansion), moment.next(now(expansion)))));

  static final VariableDefinition COUNTUP =
      VariableDefinition.reading(
          CountdownTarget::parse,
          (expansion, moment) ->
              Durations.describe(Duration.between(moment.last(now(expansion)), now(expansion))));

  private TimeVariables() {}

  private static Instant now(Expansion expansion) {
    return expansion.context().channel().now();
  }

  private static Function<Instant, String> clock(List<String> words) {
    ZoneId zone =
        Zones.named(words.isEmpty() ? "UTC" : words.get(0))
            .orElseThrow(() -> new BadArgumentException("needs a zone such as Europe/Berlin"));
    String format = words.size() < 2 ? "HH:mm z" : String.join(" ", words.subList(1, words.size()));
    return now -> TimeFormat.apply(format, now.atZone(zone));
  }
}
