package dev.kickstand.dashboard.transfer;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.WordImport;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Optional;

/** A list of banned words. */
record WordImporter() implements Importer {
  @Override
  public String name() {
    return "words";
  }

  @Override
  public String title() {
    return "Import banned words";
  }

  @Override
  public String about() {
    return "A word on each line, a CSV file or a JSON list. Importing turns the words filter on.";
  }

  @Override
  public Preview preview(TextFile file, PageContext context) {
    StoredSettings settings = context.settings();
    WordImport read = WordImport.of(file);
    int present = settings.get(WordList.SETTING).entries().size();
    String summary =
        "The file holds %s%s. Your list has %s."
            .formatted(
                TextFormat.count(read.entries().size(), "entry"),
                read.duplicates() == 0
                    ? ""
                    : ", not counting " + TextFormat.count(read.duplicates(), "duplicate"),
                TextFormat.number(present));
    return new Preview(
        summary,
        read.entries(),
        List.of(),
        read.warnings(),
        settings.revision(WordList.SETTING),
        present == 0 ? "" : "Replace my list",
        "");
  }

  /** Adding loses nothing, so only a replacement minds what was banned since the preview. */
  @Override
  public Optional<WebResponse> apply(TextFile file, PageContext context) {
    WordImport read = WordImport.of(file);
    try {
      WordImport.Result result =
          context.posted().text("_do").equals("replace")
              ? read.replaceIn(
                  new RevisionCheckedSettings(
                      context.settings(), WordList.SETTING, context.posted().text("_seen")))
              : read.addTo(context.settings());
      return Optional.of(
          context.done(
              "words",
              "Imported %s. The list now has %s."
                  .formatted(
                      TextFormat.count(result.added(), "entry"),
                      TextFormat.number(result.total()))));
    } catch (InvalidInputException changed) {
      return Optional.empty();
    }
  }
}
