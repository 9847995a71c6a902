package dev.kickstand.bot.moderation.words;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects entries in order, each once, and refuses the first that a list has no room for. */
final class EntrySet {
  private static final int MAX_REGEXES = 100;

  /** Bounds the matcher's memory, which grows with the characters and not with the entries. */
  private static final int MAX_CHARACTERS = 2_000_000;

  /** The compiled size of all the regexes that a channel runs. */
  private static final int MAX_REGEX_SIZE = 4_000;

  private final Map<String, String> byIdentity = new LinkedHashMap<>();
  private int regexes;
  private int regexSize;
  private int characters;

  /** Takes a new entry. Returns false for a duplicate. */
  boolean add(String text) {
    return add(text, true);
  }

  /** Takes an entry that was accepted once, and so is not refused for what it costs. */
  void keep(String text) {
    add(text, false);
  }

  /** Counts the regexes of the channel's other list towards its total. */
  EntrySet beside(List<String> others) {
    regexSize +=
        Regex.among(others).filter(regex -> !regex.isTooCostly()).mapToInt(Regex::size).sum();
    return this;
  }

  private boolean add(String text, boolean isNew) {
    String identity = WordEntry.identity(text);
    if (byIdentity.containsKey(identity)) {
      return false;
    }
    WordEntry entry = WordEntry.parse(text);
    byIdentity.put(identity, entry.text());
    if (entry instanceof Phrase phrase) {
      characters += phrase.key().length();
    } else if (entry instanceof Regex regex) {
      regexes++;
      regexSize += regex.isTooCostly() ? 0 : regex.size();
      if (isNew) {
        requireAffordable(regex);
      }
    }
    requireAtMost(WordList.MAX_ENTRIES, byIdentity.size(), "entries");
    requireAtMost(MAX_REGEXES, regexes, "regexes");
    requireAtMost(MAX_CHARACTERS, characters, "characters");
    return true;
  }

  List<String> texts() {
    return List.copyOf(byIdentity.values());
  }

  private void requireAffordable(Regex regex) {
    if (regex.isTooCostly()) {
      throw new IllegalArgumentException(
          "the regex is too costly: it compiles to "
              + regex.size()
              + " steps, and the limit is "
              + Regex.MAX_SIZE
              + "; lower its counts");
    }
    if (regexSize > MAX_REGEX_SIZE) {
      throw new IllegalArgumentException(
          "the channel's regexes would be too costly: together they compile to "
              + regexSize
              + " steps, and the limit is "
              + MAX_REGEX_SIZE
              + "; remove or shorten some");
    }
  }

  private static void requireAtMost(int limit, int count, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "a channel's word list holds at most %,d %s", limit, what));
    }
  }
}
