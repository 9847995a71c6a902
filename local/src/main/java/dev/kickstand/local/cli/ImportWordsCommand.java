package dev.kickstand.local.cli;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.WordImport;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Settings;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "words", description = "Adds a list of banned words, and turns their filter on.")
final class ImportWordsCommand extends FileImport {
  @Option(names = "--replace", description = "Drops the channel's present list.")
  boolean replace;

  @Override
  Contents read(TextFile text) {
    WordImport words = WordImport.of(text);
    String summary =
        TextFormat.count(words.entries().size(), "banned word")
            + (words.duplicates() == 0
                ? ""
                : ", leaving out " + TextFormat.count(words.duplicates(), "duplicate"));
    return new Contents(
        summary,
        words.entries(),
        words.warnings(),
        channel -> {
          Settings settings = channel.settings();
          WordImport.Result result = replace ? words.replaceIn(settings) : words.addTo(settings);
          return String.format(
              Locale.ROOT, "%,d added, %,d in all", result.added(), result.total());
        });
  }
}
