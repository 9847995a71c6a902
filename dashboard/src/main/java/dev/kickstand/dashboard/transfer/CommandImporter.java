package dev.kickstand.dashboard.transfer;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.transfer.CommandImport;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Another bot's commands, or a backup. */
record CommandImporter(App app, Function<PageContext, ChannelBackup> backups) implements Importer {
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
  public Preview preview(TextFile file, PageContext context) {
    Transfer.Contents contents = ChannelBackup.read(file, app);
    CommandImport read = contents.commands();
    ChannelBackup.Result whole = backups.apply(context).preview(contents);
    CommandImport.Result result = whole.commands();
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
    List<String> warnings =
        Stream.of(settingsTaken, whole.relaySentences(false).stream(), read.warnings().stream())
            .flatMap(lines -> lines)
            .toList();
    List<String> leftOut =
        Stream.of(read.leftOut(), whole.relaySentences(true), whole.balanceSentences(true))
            .flatMap(List::stream)
            .toList();
    return new Preview(
        summary,
        entries.subList(0, commands),
        leftOut,
        warnings,
        seen(whole),
        "",
        String.join(" ", whole.balanceSentences(false)));
  }

  @Override
  public Optional<WebResponse> apply(TextFile file, PageContext context) {
    Transfer.Contents contents = ChannelBackup.read(file, app);
    ChannelBackup backup =
        context.posted().text("_balances").isEmpty()
            ? backups.apply(context).withoutBalances()
            : backups.apply(context);
    if (!seen(backup.preview(contents)).equals(context.posted().text("_seen"))) {
      return Optional.empty();
    }
    ChannelBackup.Result whole = backup.restore(contents);
    CommandImport.Result result = whole.commands();
    int leftOut = whole.relaySentences(true).size();
    String relays =
        whole.relays().isEmpty()
            ? ""
            : " "
                + TextFormat.count(whole.relays().size() - leftOut, "relay")
                + " restored"
                + (leftOut == 0 ? "." : ", and " + leftOut + " left out.");
    return Optional.of(
        context.done(
            "commands",
            "Imported: %s added and %s replaced.%s"
                .formatted(
                    TextFormat.count(result.added(), "command"),
                    TextFormat.number(result.replaced()),
                    relays
                        + whole.balanceSentences(false).stream()
                            .map(sentence -> " " + sentence)
                            .collect(joining()))));
  }

  /** Without the total, which a command that the file does not name would change. */
  private static String seen(ChannelBackup.Result whole) {
    CommandImport.Result result = whole.commands();
    return result.added()
        + "/"
        + result.replaced()
        + "/"
        + result.unchanged()
        + whole.relays().stream().map(each -> "/" + each.result()).collect(joining());
  }
}
