package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/**
 * What a file of banned words holds.
 *
 * @param entries in the file's order, each once, and each one printable line
 * @param warnings where the file could be read in more than one way, which way was taken
 */
public record WordFile(List<String> entries, int duplicates, List<String> warnings) {
  /** Comments, ruled lines, Markdown's fences and Excel's note of its separator. */
  private static final Pattern REMARK =
      Pattern.compile("(?md)^\\h*+(?:(?:#|//|; |```).*|sep=.|[-=_]{3,}+\\h*)$");

  /** Throws {@link BadFileException} at the first line that cannot be used. */
  public static WordFile parse(TextFile file) {
    EntryCollector collector = new EntryCollector();
    List<String> warnings = new ArrayList<>(file.warning().stream().toList());
    // The lines are emptied and not removed, so that the others keep their numbers.
    String text = REMARK.matcher(file.text()).replaceAll("");
    if (JsonWords.isJson(text)) {
      JsonWords.read(text, collector);
    } else {
      warnings.addAll(
          new WordLines(collector).read(new TextFile(text, file.charset(), file.guessed())));
    }
    List<String> entries = collector.entries.texts();
    if (entries.isEmpty()) {
      throw new BadFileException("the file holds no words");
    }
    return new WordFile(entries, collector.duplicates, List.copyOf(warnings));
  }

  private static final class EntryCollector implements ObjIntConsumer<String> {
    private static final int MAX_DUPLICATES = 4 * WordList.MAX_ENTRIES;

    private final EntrySet entries = new EntrySet();
    private int duplicates;

    @Override
    public void accept(String written, int line) {
      if (written.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c))) {
        throw new BadFileException(line, "an entry holds a control character; retype it");
      }
      try {
        if (!WordEntry.normalized(written).isEmpty() && !entries.add(written)) {
          duplicates++;
        }
      } catch (IllegalArgumentException e) {
        throw new BadFileException(line, String.valueOf(e.getMessage()));
      }
      if (duplicates > MAX_DUPLICATES) {
        throw new BadFileException(
            line, "the file has more than " + MAX_DUPLICATES + " duplicates");
      }
    }
  }
}
