package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * What a file of banned words holds.
 *
 * @param entries in the file's order, each once, and each one printable line
 * @param warnings where the file could be read in more than one way, which way was taken
 */
public record WordFile(List<String> entries, int duplicates, List<String> warnings) {
  /** Throws {@link BadFileException} at the first line that cannot be used. */
  public static WordFile parse(TextFile file) {
    Gatherer gatherer = new Gatherer();
    List<String> warnings = new ArrayList<>(file.warning().stream().toList());
    if (JsonWords.isJson(file.text())) {
      JsonWords.read(file.text(), gatherer);
    } else {
      warnings.addAll(new WordLines(gatherer).read(file));
    }
    List<String> entries = gatherer.entries.texts();
    if (entries.isEmpty()) {
      throw new BadFileException("the file holds no words");
    }
    return new WordFile(entries, gatherer.duplicates, List.copyOf(warnings));
  }

  private static final class Gatherer implements ObjIntConsumer<String> {
    private final EntrySet entries = new EntrySet();
    private int duplicates;

    @Override
    public void accept(String written, int line) {
      try {
        if (!WordEntry.tidy(written).isEmpty() && !entries.add(written)) {
          duplicates++;
        }
      } catch (IllegalArgumentException e) {
        throw new BadFileException(line, String.valueOf(e.getMessage()));
      }
    }
  }
}
