package dev.kickstand.bot.moderation.words;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Phrases by their characters, so that the cost of a line depends on the line and hardly on the
 * list. All edges share one open-addressed table: an object a node would take several times the
 * memory, and the Aho-Corasick libraries have no wildcards and no second readings.
 */
final class Trie {
  static final int NONE = -1;

  /** The root of the phrases that begin where a word does. */
  static final int AT_WORD_START = 0;

  /** The root of the phrases that may begin inside a word. */
  static final int ANYWHERE = 1;

  /** Stands in keys for an asterisk that is no wildcard. Folding leaves no control characters. */
  static final char ASTERISK = 1;

  private final long[] edges;
  private final BitSet beforeWildcard = new BitSet();
  private final BitSet finals = new BitSet();
  private final Map<Integer, List<Phrase>> endings = new HashMap<>();
  private int nodes = 2;

  Trie(List<Phrase> phrases) {
    int characters =
        phrases.stream().flatMap(each -> each.spellings().stream()).mapToInt(String::length).sum();
    edges = new long[Integer.highestOneBit(characters * 3 / 2 + 1) * 2];
    phrases.forEach(phrase -> phrase.spellings().forEach(key -> add(key, phrase)));
  }

  int child(int node, char c) {
    long edge = edges[slot(node, c)];
    return edge == 0 ? NONE : (int) (edge & 0xFFFFFF);
  }

  int afterWildcard(int node) {
    return beforeWildcard.get(node) ? child(node, Phrase.WILDCARD) : NONE;
  }

  List<Phrase> endingAt(int node) {
    return finals.get(node) ? endings.getOrDefault(node, List.of()) : List.of();
  }

  private void add(String key, Phrase phrase) {
    int node = phrase.openStart() ? ANYWHERE : AT_WORD_START;
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (c == Phrase.WILDCARD) {
        beforeWildcard.set(node);
      }
      int slot = slot(node, c);
      if (edges[slot] == 0) {
        edges[slot] = label(node, c) << 24 | nodes++;
      }
      node = child(node, c);
    }
    finals.set(node);
    endings.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(phrase);
  }

  /** An edge is 24 bits of parent, 16 of character and 24 of child. No child is 0. */
  private int slot(int node, char c) {
    long label = label(node, c);
    int mask = edges.length - 1;
    int slot = (int) ((label * 0x9E3779B97F4A7C15L) >>> 38) & mask;
    while (edges[slot] != 0 && edges[slot] >>> 24 != label) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static long label(int node, char c) {
    return (long) node << 16 | c;
  }
}
