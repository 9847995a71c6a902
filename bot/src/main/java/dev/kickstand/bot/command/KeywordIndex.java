package dev.kickstand.bot.command;

import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.words.TextPattern;
import dev.kickstand.handler.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds a channel's keywords in a message. The phrases are sorted, so the time grows only with the
 * logarithm of their number.
 */
final class KeywordIndex {
  static final Setting.Derived<CustomCommands, KeywordIndex> OF_CHANNEL =
      CustomCommands.SETTING.derive(KeywordIndex::new);

  /** A keyword as it was written, and its command. */
  record Hit(CustomCommand command, String keyword) {}

  private record Phrase(String folded, Hit hit) {}

  private record Regex(TextPattern pattern, Hit hit) {}

  private final List<Phrase> phrases = new ArrayList<>();
  private final List<Regex> regexes = new ArrayList<>();

  private KeywordIndex(CustomCommands all) {
    for (CustomCommand command : all.commands()) {
      if (!command.disabled()) {
        command.keywords().forEach(keyword -> add(new Hit(command, keyword)));
      }
    }
    phrases.sort(Comparator.comparing(Phrase::folded));
  }

  private void add(Hit hit) {
    if (TextPattern.isWritten(hit.keyword())) {
      Keywords.regex(hit.keyword()).ifPresent(pattern -> regexes.add(new Regex(pattern, hit)));
    } else {
      phrases.add(new Phrase(Keywords.folded(hit.keyword()), hit));
    }
  }

  boolean isEmpty() {
    return phrases.isEmpty() && regexes.isEmpty();
  }

  /** The phrase that begins first, and of those the longest. Failing that, the first regex. */
  Optional<Hit> find(String message, Predicate<CustomCommand> counts) {
    if (!phrases.isEmpty()) {
      Folded folded = Folded.of(message);
      for (int start = 0; start < folded.text().length(); start++) {
        Optional<Hit> hit =
            folded.isWordEdge(start) ? longestAt(folded, start, counts) : Optional.empty();
        if (hit.isPresent()) {
          return hit;
        }
      }
    }
    return regexes.stream()
        .filter(regex -> counts.test(regex.hit().command()) && regex.pattern().isFoundIn(message))
        .map(Regex::hit)
        .findFirst();
  }

  /** Narrows the range of phrases that begin as the message does here, a character at a time. */
  private Optional<Hit> longestAt(Folded message, int start, Predicate<CustomCommand> counts) {
    String text = message.text();
    Optional<Hit> longest = Optional.empty();
    int from = 0;
    int to = phrases.size();
    for (int depth = 0; from < to && start + depth < text.length(); depth++) {
      char next = text.charAt(start + depth);
      from = firstAtLeast(next, depth, from, to);
      to = firstAtLeast(next + 1, depth, from, to);
      // Those that end here sort before those that go on.
      for (int i = from; i < to && phrases.get(i).folded().length() == depth + 1; i++) {
        if (message.isWordEdge(start + depth + 1) && counts.test(phrases.get(i).hit().command())) {
          longest = Optional.of(phrases.get(i).hit());
          break;
        }
      }
    }
    return longest;
  }

  private int firstAtLeast(int character, int depth, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      String phrase = phrases.get(middle).folded();
      if (phrase.length() <= depth || phrase.charAt(depth) < character) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
