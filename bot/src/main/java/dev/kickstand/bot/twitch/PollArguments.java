package dev.kickstand.bot.twitch;

import dev.kickstand.bot.text.Durations;
import dev.kickstand.handler.CommandContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What starts a poll or a prediction: {@code 2m Which map? | Harbour | Desert}. */
record PollArguments(Duration length, String title, List<String> options) {
  private static final Duration USUAL_LENGTH = Duration.ofMinutes(2);

  /** Absent unless there is a title and at least two options. */
  static Optional<PollArguments> in(CommandContext call) {
    // A bare number is the start of a title, as in "3 or 5 rounds?".
    Optional<Duration> length =
        Optional.of(call.argument(0))
            .filter(word -> !word.matches("\\d+"))
            .flatMap(Durations::parse);
    List<String> parts =
        Arrays.stream(call.plainTextFrom(length.isPresent() ? 1 : 0).split("\\|"))
            .map(String::strip)
            .toList();
    return parts.size() < 3
        ? Optional.empty()
        : Optional.of(
            new PollArguments(
                length.orElse(USUAL_LENGTH), parts.get(0), parts.subList(1, parts.size())));
  }
}
