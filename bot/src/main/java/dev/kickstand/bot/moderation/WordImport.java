package dev.kickstand.bot.moderation;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.words.WordFile;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/**
 * A file of banned words, read and checked but not yet stored. Every failure is a {@link
 * BadFileException}, and leaves the channel as it was.
 */
public final class WordImport {
  /** What an import changed, in entries. */
  public record Result(int added, int total) {}

  private final WordFile file;

  private WordImport(WordFile file) {
    this.file = file;
  }

  public static WordImport of(TextFile file) {
    return new WordImport(WordFile.parse(file));
  }

  /** What was understood, each entry one printable line. This is the dry run. */
  public List<String> entries() {
    return file.entries();
  }

  public int duplicates() {
    return file.duplicates();
  }

  /** Where the file could be read in more than one way. Show these, dry run or not. */
  public List<String> warnings() {
    return file.warnings();
  }

  /** Adds the entries to the channel's list, and turns the filter on if it was off. */
  public Result addTo(Settings settings) {
    return store(settings, UnaryOperator.identity());
  }

  /** The same, in place of the channel's entries. Its allowed words stay. */
  public Result replaceIn(Settings settings) {
    return store(settings, old -> new WordList(List.of(), old.allowed()));
  }

  private Result store(Settings settings, UnaryOperator<WordList> kept) {
    AtomicInteger before = new AtomicInteger();
    WordList stored =
        settings.update(
            WordList.SETTING,
            old -> {
              WordList base = kept.apply(old);
              before.set(base.entries().size());
              return extend(base);
            });
    if (!settings.get(Filters.SETTING).of(Rule.WORDS).enabled()) {
      settings.update(Filters.SETTING, old -> old.with(Rule.WORDS, rule -> rule.withEnabled(true)));
    }
    return new Result(stored.entries().size() - before.get(), stored.entries().size());
  }

  private WordList extend(WordList list) {
    try {
      return list.banning(file.entries());
    } catch (IllegalArgumentException e) {
      throw new BadFileException(
          "cannot add the file to the channel's "
              + list.entries().size()
              + " entries: "
              + e.getMessage());
    }
  }
}
