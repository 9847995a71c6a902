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

  private final Map<String, String> byIdentity = new LinkedHashMap<>();
  private int regexes;
  private int characters;

  /** Returns false for a duplicate. */
  boolean add(String text) {
    String identity = WordEntry.identity(text);
    if (byIdentity.containsKey(identity)) {
      return false;
    }
    WordEntry entry = WordEntry.parse(text);
    byIdentity.put(identity, entry.text());
    if (entry instanceof Phrase phrase) {
      characters += phrase.key().length();
    } else {
      regexes++;
    }
    requireAtMost(WordList.MAX_ENTRIES, byIdentity.size(), "entries");
    requireAtMost(MAX_REGEXES, regexes, "regexes");
    requireAtMost(MAX_CHARACTERS, characters, "characters");
    return true;
  }

  List<String> texts() {
    return List.copyOf(byIdentity.values());
  }

  private static void requireAtMost(int limit, int count, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "a channel's word list holds at most %,d %s", limit, what));
    }
  }
}
