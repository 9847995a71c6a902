package dev.kickstand.local.cli;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.transfer.ChannelBackup;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ConsoleText;
import dev.kickstand.local.ProgressMeter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the two imports share. The file is read in full before any stack is asked. */
abstract class FileImport extends StackCommand {
  @Parameters(paramLabel = "FILE", description = "Its kind and encoding are told from its content.")
  Path file = Path.of("");

  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description = "Like kick:1001 or kick:slug. Default: the stack's only channel.")
  @Nullable String channel;

  @Option(
      names = "--dry-run",
      description = "Prints what was understood, one entry a line. Needs no stack.")
  boolean dryRun;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For a file that is not Unicode, such as windows-1251.")
  @Nullable String encoding;

  /**
   * What a file holds.
   *
   * @param store adds it to a channel, and says what changed
   */
  record Contents(
      String summary,
      List<String> entries,
      List<String> warnings,
      Function<ChannelBackup, String> store) {}

  abstract Contents read(TextFile text);

  @Override
  public final void run() {
    try {
      Contents contents = read(TextFile.read(shell().folder().resolve(file), charset()));
      contents.warnings().forEach(warning -> note("warning: " + warning));
      if (dryRun) {
        contents.entries().forEach(this::print);
        note("Read " + contents.summary() + ". Nothing was stored.");
      } else {
        store(contents);
      }
    } catch (BadFileException e) {
      throw new CommandException(file.getFileName() + ": " + e.getMessage(), e);
    }
  }

  private void store(Contents contents) {
    TargetWiring wiring = wiring();
    ChannelRecord chosen = wiring.channelFinder().ours(channel);
    try (ProgressMeter unused = new ProgressMeter(err(), "Storing")) {
      String change = contents.store().apply(wiring.backup(chosen));
      print(
          "Read " + contents.summary() + ". " + ConsoleText.channel(chosen) + ": " + change + ".");
    }
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding.strip());
    } catch (IllegalArgumentException e) {
      throw new CommandException(
          "--encoding '"
              + encoding
              + "' is not known; try one like UTF-8, windows-1252 or Shift_JIS",
          e);
    }
  }
}
