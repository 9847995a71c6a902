package dev.kickstand.bot.nuke;

import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.moderation.words.WordMatcher;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a moderator typed after {@code !nuke}.
 *
 * @param timeout zero for none
 */
record NukeRequest(String phrase, Duration timeout) {
  /** A bare number is more likely part of the phrase, so a length needs its unit. */
  private static final Pattern WITH_LENGTH = Pattern.compile("(.+) (\\d\\w*[a-zA-Z])");

  private static final Pattern QUOTED = Pattern.compile("[\"“](.+)[\"”]");

  static NukeRequest of(CommandContext call, Duration usualTimeout) {
    String text = call.plainTextFrom(0);
    Matcher parts = WITH_LENGTH.matcher(text);
    Optional<Duration> length =
        parts.matches() ? Durations.parse(parts.group(2)) : Optional.empty();
    String phrase = length.isPresent() ? parts.group(1) : text;
    Matcher quoted = QUOTED.matcher(phrase);
    if (phrase.isBlank()) {
      throw call.usage("PHRASE, and perhaps a timeout such as 10m");
    }
    if (length.filter(it -> it.compareTo(NukeSettings.LONGEST_TIMEOUT) > 0).isPresent()) {
      throw new BadInputException(
          "A timeout is at most a week. If that is part of the phrase, put the phrase in quotation marks.");
    }
    return new NukeRequest(
        quoted.matches() ? quoted.group(1) : phrase, length.orElse(usualTimeout));
  }

  /** As a banned word matches, so that disguises do not help, and "ass" spares "class". */
  Predicate<String> matcher() {
    try {
      WordMatcher matcher = new WordMatcher(WordList.SETTING.defaults().banning(List.of(phrase)));
      return text -> !matcher.hits(Folded.of(text)).isEmpty();
    } catch (IllegalArgumentException unusable) {
      throw new BadInputException("That cannot be nuked: " + unusable.getMessage() + ".");
    }
  }
}
