package dev.kickstand.dashboard.transfer;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.transfer.BackupPart;
import dev.kickstand.bot.transfer.BackupParts;
import dev.kickstand.bot.transfer.CommandImport;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.relay.RelayBackup;
import dev.kickstand.relay.RelayTransfer;
import java.util.List;

/**
 * A channel's whole backup, which is its settings and its relays, for the dashboard and the command
 * line.
 */
public record ChannelBackup(App app, Settings settings, RelayTransfer relays) {
  private static final BackupPart<RelayBackup> RELAYS =
      new BackupPart<>(
          new Setting<>("relays", RelayBackup.class, RelayBackup.EMPTY), RelayBackup::problems);

  /** What an import does to the commands, and to each relay of the file. */
  public record Result(CommandImport.Result commands, List<RelayTransfer.Outcome> relays) {
    /** The sentences about the relays that are left out, or about the others. */
    public List<String> relaySentences(boolean leftOut) {
      return relays.stream()
          .filter(each -> (each.result() == RelayTransfer.Result.LEFT_OUT) == leftOut)
          .map(RelayTransfer.Outcome::sentence)
          .toList();
    }
  }

  /** Reads a backup or another bot's file. It needs no channel. */
  public static Transfer.Contents read(TextFile file, App app) {
    return Transfer.read(file, app, app.relayRules().isPresent() ? List.of(RELAYS) : List.of());
  }

  public static RelayBackup relaysIn(Transfer.Contents file) {
    return file.parts().get(RELAYS).orElse(RelayBackup.EMPTY);
  }

  public String export(Memory memory) {
    RelayBackup saved = app.relayRules().isPresent() ? relays.export() : RelayBackup.EMPTY;
    return Transfer.export(
        app,
        settings,
        memory,
        saved.equals(RelayBackup.EMPTY) ? BackupParts.NONE : BackupParts.NONE.with(RELAYS, saved));
  }

  /** What {@link #restore} would do, without any effect. */
  public Result preview(Transfer.Contents file) {
    return new Result(file.commands().preview(settings), relays.preview(relaysIn(file)));
  }

  /** The settings come first, so that a file which does not fit them changes nothing. */
  public Result restore(Transfer.Contents file) {
    return new Result(file.commands().applyTo(settings), relays.restore(relaysIn(file)));
  }
}
