package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.text.Span;
import dev.kickstand.handler.Setting;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** Finds a list's entries in text. It is costly to build, and safe to share between threads. */
public final class WordMatcher {
  public static final Setting.Derived<WordList, WordMatcher> OF_CHANNEL =
      WordList.SETTING.derive(WordMatcher::new);

  /** An entry, and where it stands in the original text. */
  public record Hit(String entry, Span span) {}

  private final Index banned;
  private final Index allowed;
  private final FalsePositives falsePositives;

  public WordMatcher(WordList list) {
    banned = Index.of(list.entries());
    allowed = Index.of(list.allowed());
    falsePositives = new FalsePositives(banned.phrases());
  }

  public boolean isEmpty() {
    return banned.phrases().isEmpty() && banned.regexes().isEmpty();
  }

  /** Every hit, by where it starts. Hits may overlap. */
  public List<Hit> hits(Folded line) {
    List<Hit> hits = banned.find(line, (phrase, typed) -> !falsePositives.explain(phrase, typed));
    if (!hits.isEmpty()) {
      List<Hit> innocent = allowed.find(line, WordMatcher::isSpelledOut);
      hits.removeIf(hit -> innocent.stream().anyMatch(word -> word.span().covers(hit.span())));
      hits.sort(Comparator.comparingInt(hit -> hit.span().start()));
    }
    return hits;
  }

  /** An allowed word may differ from a banned one by an accent alone, so it is not folded. */
  private static boolean isSpelledOut(Phrase phrase, String typed) {
    return phrase.text().indexOf(Phrase.WILDCARD) >= 0
        || Normalizer.normalize(typed, Normalizer.Form.NFC).equalsIgnoreCase(phrase.text());
  }

  private record Index(List<Phrase> phrases, Trie trie, List<Regex> regexes) {
    static Index of(List<String> texts) {
      List<Phrase> phrases = new ArrayList<>();
      List<Regex> regexes = new ArrayList<>();
      for (WordEntry entry : texts.stream().flatMap(WordEntry::usable).toList()) {
        if (entry instanceof Phrase phrase) {
          phrases.add(phrase);
        } else if (entry instanceof Regex regex && !regex.isTooCostly()) {
          regexes.add(regex);
        }
      }
      return new Index(phrases, new Trie(phrases), regexes);
    }

    List<Hit> find(Folded line, BiPredicate<Phrase, String> counts) {
      List<Hit> hits = new ArrayList<>();
      BiConsumer<Phrase, Span> collect =
          (phrase, span) -> {
            if (counts.test(phrase, span.in(line.original()))) {
              hits.add(new Hit(phrase.text(), span));
            }
          };
      new Search(trie, line, collect).run();
      for (Regex regex : regexes) {
        regex.find(line, span -> hits.add(new Hit(regex.text(), span)));
      }
      return hits;
    }
  }
}
