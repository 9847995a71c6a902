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
import org.jspecify.annotations.Nullable;

/**
 * A channel's whole backup, which is its settings, relays and balances, for the dashboard and the
 * command line.
 *
 * @param balances null to leave them out of an export, and alone in a restore
 */
public record ChannelBackup(
    App app, Settings settings, RelayTransfer relays, @Nullable BalanceTransfer balances) {
  private static final BackupPart<RelayBackup> RELAYS =
      new BackupPart<>(
          new Setting<>("relays", RelayBackup.class, RelayBackup.EMPTY), RelayBackup::problems);
  private static final Setting<SavedBalances> BALANCES =
      new Setting<>("balances", SavedBalances.class, SavedBalances.EMPTY);

  /** What an import does to the commands, and to each relay and ledger of the file. */
  public record Result(
      CommandImport.Result commands,
      List<RelayTransfer.Outcome> relays,
      List<BalanceTransfer.Outcome> balances) {
    /** The sentences about the relays that are left out, or about the others. */
    public List<String> relaySentences(boolean leftOut) {
      return relays.stream()
          .filter(each -> (each.result() == RelayTransfer.Result.LEFT_OUT) == leftOut)
          .map(RelayTransfer.Outcome::sentence)
          .toList();
    }

    public List<String> balanceSentences(boolean leftOut) {
      return balances.stream()
          .filter(each -> each.leftOut() == leftOut)
          .map(BalanceTransfer.Outcome::sentence)
          .toList();
    }
  }

  /** Reads a backup or another bot's file. It needs no channel. */
  public static Transfer.Contents read(TextFile file, App app) {
    return Transfer.read(
        file,
        app,
        app.relayRules().isPresent()
            ? List.of(RELAYS, balancePart(app))
            : List.of(balancePart(app)));
  }

  public static RelayBackup relaysIn(Transfer.Contents file) {
    return file.parts().get(RELAYS).orElse(RelayBackup.EMPTY);
  }

  public static SavedBalances balancesIn(Transfer.Contents file, App app) {
    return file.parts().get(balancePart(app)).orElse(SavedBalances.EMPTY);
  }

  public ChannelBackup withoutBalances() {
    return new ChannelBackup(app, settings, relays, null);
  }

  /** Throws {@link BalanceTransfer.TooMany} in place of a file that could not be restored. */
  public String export(Memory memory) {
    BackupParts parts = BackupParts.NONE;
    RelayBackup savedRelays = app.relayRules().isPresent() ? relays.export() : RelayBackup.EMPTY;
    if (!savedRelays.equals(RelayBackup.EMPTY)) {
      parts = parts.with(RELAYS, savedRelays);
    }
    SavedBalances savedBalances = balances == null ? SavedBalances.EMPTY : balances.export();
    if (!savedBalances.equals(SavedBalances.EMPTY)) {
      parts = parts.with(balancePart(app), savedBalances);
    }
    return Transfer.export(app, settings, memory, parts);
  }

  /** What {@link #restore} would do, without any effect. */
  public Result preview(Transfer.Contents file) {
    return new Result(
        file.commands().preview(settings),
        relays.preview(relaysIn(file)),
        balances == null ? List.of() : balances.preview(balancesIn(file, app)));
  }

  /** The settings come first, so that a file which does not fit them changes nothing. */
  public Result restore(Transfer.Contents file) {
    return new Result(
        file.commands().applyTo(settings),
        relays.restore(relaysIn(file)),
        balances == null ? List.of() : balances.restore(balancesIn(file, app)));
  }

  private static BackupPart<SavedBalances> balancePart(App app) {
    return new BackupPart<>(BALANCES, saved -> saved.problems(app));
  }
}
