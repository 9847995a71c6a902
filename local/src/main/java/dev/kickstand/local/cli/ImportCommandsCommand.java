package dev.kickstand.local.cli;

import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.transfer.CommandImport;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.dashboard.transfer.ChannelBackup;
import dev.kickstand.handler.App;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "commands",
    description =
        "Adds another bot's commands or timers, from JSON, a table or !addcom lines; or restores a backup.")
final class ImportCommandsCommand extends FileImport {
  @Option(
      names = "--without-balances",
      description = "Leaves the viewers' points and the like as they are.")
  boolean withoutBalances;

  @Override
  Contents read(TextFile text) {
    App app = Handlers.app();
    Transfer.Contents file = ChannelBackup.read(text, app);
    List<String> balances =
        dryRun && !withoutBalances ? ChannelBackup.balancesIn(file, app).lines(app) : List.of();
    CommandImport commands = file.commands();
    String summary =
        commands.format()
            + (commands.leftOut().isEmpty()
                ? ""
                : ", leaving out " + TextFormat.count(commands.leftOut().size(), "command"));
    List<String> warnings =
        Stream.concat(commands.leftOut().stream(), commands.warnings().stream()).toList();
    int settingCount = commands.settingCount();
    return new Contents(
        summary,
        Stream.of(commands.entries(), ChannelBackup.relaysIn(file).lines(), balances)
            .flatMap(List::stream)
            .toList(),
        warnings,
        channel -> {
          ChannelBackup.Result whole =
              (withoutBalances ? channel.withoutBalances() : channel).restore(file);
          whole.relaySentences(true).forEach(sentence -> note("warning: " + sentence));
          whole.relaySentences(false).forEach(this::print);
          whole.balanceSentences(true).forEach(sentence -> note("warning: " + sentence));
          whole.balanceSentences(false).forEach(this::print);
          CommandImport.Result result = whole.commands();
          return String.format(
              Locale.ROOT,
              "%,d added, %,d replaced, %,d unchanged, %,d in all%s",
              result.added(),
              result.replaced(),
              result.unchanged(),
              result.total(),
              settingCount == 0
                  ? ""
                  : "; "
                      + (commands.isBackup()
                          ? TextFormat.count(settingCount, "setting") + " restored"
                          : TextFormat.count(settingCount, "timer") + " taken"));
        });
  }
}
