package dev.kickstand.relay;

import static java.util.stream.Collectors.joining;

import dev.kickstand.handler.RelayRules;
import dev.kickstand.handler.Settings;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A relay whose target can be posted to, with the settings that bear on its lines.
 *
 * @param source the source's settings; the target's where the source has none
 */
public record RelayRoute(Relay relay, Settings source, Settings target) {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /**
   * Hides what either end has banned. The source's list counts because its moderation spares some
   * senders and is off in a watched channel; the target's, because its owner answers for their
   * chat.
   *
   * @return nothing if the relay drops such a line instead
   */
  Optional<String> censored(String text, RelayRules rules) {
    BitSet banned = new BitSet();
    banned.or(rules.banned(text, source));
    banned.or(rules.banned(text, target));
    if (banned.isEmpty()) {
      return Optional.of(text);
    }
    return relay.options().bannedWords() == RelayOptions.BannedWords.DROP
        ? Optional.empty()
        : Optional.of(masked(text, banned));
  }

  /** One mask for each character as people count them, so the word keeps its length. */
  private String masked(String text, BitSet banned) {
    return GRAPHEME
        .matcher(text)
        .results()
        .map(
            each ->
                banned.get(each.start(), each.end()).isEmpty()
                    ? each.group()
                    : relay.options().mask())
        .collect(joining());
  }
}
