package dev.kickstand.dashboard.transfer;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.transfer.CommandImport;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Another bot's commands, or a backup. */
record CommandImporter(App app) implements Importer {
  @Override
  public String name() {
    return "commands";
  }

  @Override
  public String title() {
    return "Import commands or a backup";
  }

  @Override
  public String about() {
    return "Commands or timers as JSON from Nightbot, StreamElements or Streamlabs Chatbot, a copied table, CSV, lines such as !addcom, or a Kickstand backup. No command is deleted, but a backup's timers, filters and the like replace yours.";
  }

  @Override
  public Preview preview(TextFile file, StoredSettings settings) {
    CommandImport read = Transfer.read(file, app);
    CommandImport.Result result = read.preview(settings);
    String summary =
        "Read as %s: %s to add, %s to replace, and %s that you have already."
            .formatted(
                read.format(),
                TextFormat.count(result.added(), "command"),
                TextFormat.number(result.replaced()),
                TextFormat.number(result.unchanged()));
    int commands = result.added() + result.replaced() + result.unchanged();
    List<String> entries = read.entries();
    // A backup's settings come after its commands, where a long list would hide them.
    Stream<String> settingsTaken =
        entries.stream()
            .skip(commands)
            .map(
                entry ->
                    read.isBackup()
                        ? "It also restores the " + entry + "."
                        : "It adds the " + entry);
    List<String> warnings = Stream.concat(settingsTaken, read.warnings().stream()).toList();
    return new Preview(
        summary, entries.subList(0, commands), read.leftOut(), warnings, seen(result), "");
  }

  @Override
  public Optional<WebResponse> apply(TextFile file, PageContext context) {
    CommandImport read = Transfer.read(file, app);
    if (!seen(read.preview(context.settings())).equals(context.posted().text("_seen"))) {
      return Optional.empty();
    }
    CommandImport.Result result = read.applyTo(context.settings());
    return Optional.of(
        context.done(
            "commands",
            "Imported: %s added and %s replaced."
                .formatted(
                    TextFormat.count(result.added(), "command"),
                    TextFormat.number(result.replaced()))));
  }

  /** Without the total, which a command that the file does not name would change. */
  private static String seen(CommandImport.Result result) {
    return result.added() + "/" + result.replaced() + "/" + result.unchanged();
  }
}
