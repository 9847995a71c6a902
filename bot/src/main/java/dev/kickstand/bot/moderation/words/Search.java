package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.text.Span;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** One line's walk through the trie. */
final class Search {
  private final Trie trie;
  private final Folded line;
  private final String text;
  private final BiConsumer<Phrase, Span> found;

  /** The places that each wildcard has reached. Going on from each only once bounds the time. */
  private final Map<Integer, BitSet> reached = new HashMap<>();

  private int start;

  Search(Trie trie, Folded line, BiConsumer<Phrase, Span> found) {
    this.trie = trie;
    this.line = line;
    this.text = line.text();
    this.found = found;
  }

  void run() {
    for (start = 0; start < text.length(); start++) {
      if (text.charAt(start) != ' ') {
        if (line.isWordEdge(start)) {
          advance(Trie.AT_WORD_START, start);
        }
        advance(Trie.ANYWHERE, start);
      }
    }
  }

  private void advance(int node, int at) {
    if (at == text.length()) {
      return;
    }
    char c = text.charAt(at);
    visit(trie.child(node, c == Phrase.WILDCARD ? Trie.ASTERISK : c), at + 1);
    String readings = LetterSubstitutes.readings(text, at);
    for (int i = 0; i < readings.length(); i++) {
      visit(trie.child(node, readings.charAt(i)), at + 1);
    }
  }

  private void visit(int node, int at) {
    if (node == Trie.NONE) {
      return;
    }
    for (Phrase phrase : trie.endingAt(node)) {
      accept(phrase, at);
    }
    int wildcard = trie.afterWildcard(node);
    if (wildcard != Trie.NONE) {
      skipWithinWord(wildcard, at);
    }
    advance(node, at);
  }

  private void skipWithinWord(int wildcard, int from) {
    BitSet seen = reached.computeIfAbsent(wildcard, unused -> new BitSet());
    for (int at = from; at < text.length() && !seen.get(at); at++) {
      seen.set(at);
      advance(wildcard, at);
      if (text.charAt(at) == ' ') {
        break;
      }
    }
  }

  private void accept(Phrase phrase, int end) {
    boolean endsWell = phrase.openEnd() ? line.isCharacterEdge(end) : line.isWordEdge(end);
    if (!endsWell || !LetterSubstitutes.arePlausible(phrase, line, start, end)) {
      return;
    }
    int from = start;
    while (phrase.openStart() && !line.isWordEdge(from) && from > 0) {
      from--;
    }
    int to = end;
    while (!line.isWordEdge(to)) {
      to++;
    }
    found.accept(phrase, line.source(from, to));
  }
}
