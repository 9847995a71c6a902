package dev.kickstand.bot.moderation.words;

import dev.kickstand.handler.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A channel's banned words.
 *
 * @param entries words and phrases, in which {@code *} is a wildcard, and {@code ~/regex/flags}
 * @param allowed innocent words and phrases, inside which no entry counts
 */
public record WordList(List<String> entries, List<String> allowed) {
  public static final int MAX_ENTRIES = 50_000;

  public static final Setting<WordList> SETTING =
      new Setting<>("banned-words", WordList.class, new WordList(List.of(), List.of()));

  public WordList {
    entries = entries == null ? List.of() : List.copyOf(entries);
    allowed = allowed == null ? List.of() : List.copyOf(allowed);
  }

  /**
   * Adds those that are new.
   *
   * @throws IllegalArgumentException naming the cause, if one is unusable or the list is full
   */
  public WordList banning(List<String> more) {
    return new WordList(extended(entries, more, allowed), allowed);
  }

  /**
   * Adds a backup's words, whatever its regexes cost, and otherwise throws as {@link #banning}
   * does.
   */
  public WordList restoring(WordList saved) {
    return new WordList(kept(entries, saved.entries).texts(), kept(allowed, saved.allowed).texts());
  }

  /** The regexes that are stored but not run, because each is too costly by itself. */
  public List<String> skipped() {
    return Stream.of(entries, allowed)
        .flatMap(Regex::among)
        .filter(Regex::isTooCostly)
        .map(Regex::text)
        .toList();
  }

  /** A sentence for each regex that is {@linkplain #skipped skipped}. */
  public List<String> warnings() {
    return skipped().stream()
        .map(
            regex ->
                "The regex "
                    + regex
                    + " is too costly, so it is skipped. Lower its counts, or remove it.")
        .toList();
  }

  public WordList notBanning(String entry) {
    return new WordList(without(entries, entry), allowed);
  }

  /** Adds an innocent word, and throws as {@link #banning} does. */
  public WordList allowing(String word) {
    return allowing(List.of(word));
  }

  public WordList allowing(List<String> words) {
    return new WordList(entries, extended(allowed, words, entries));
  }

  public WordList notAllowing(String word) {
    return new WordList(entries, without(allowed, word));
  }

  /** Names the first fault of each list, since every entry after a full one is at fault too. */
  public Map<String, String> problems() {
    Map<String, String> problems = new LinkedHashMap<>(firstProblem("entries", entries));
    problems.putAll(firstProblem("allowed", allowed));
    return problems;
  }

  private static Map<String, String> firstProblem(String field, List<String> texts) {
    EntrySet set = new EntrySet();
    for (int i = 0; i < texts.size(); i++) {
      try {
        set.keep(texts.get(i));
      } catch (IllegalArgumentException e) {
        return Map.of(field + "[" + i + "]", String.valueOf(e.getMessage()));
      }
    }
    return Map.of();
  }

  private static List<String> extended(
      List<String> old, List<String> more, List<String> otherList) {
    EntrySet set = kept(old, List.of()).beside(otherList);
    more.forEach(set::add);
    return set.texts();
  }

  private static EntrySet kept(List<String> some, List<String> others) {
    EntrySet set = new EntrySet();
    some.forEach(set::keep);
    others.forEach(set::keep);
    return set;
  }

  private static List<String> without(List<String> texts, String unwanted) {
    String identity = WordEntry.identity(unwanted);
    return texts.stream().filter(text -> !WordEntry.identity(text).equals(identity)).toList();
  }
}
