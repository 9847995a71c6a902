package dev.kickstand.local.cli;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.transfer.BalanceTransfer;
import dev.kickstand.dashboard.transfer.ChannelBackup;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.local.targets.ChannelFinder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints a channel's backup, which import commands reads.")
final class ExportCommand extends StackCommand {
  /** JSON allows these raw within a string, and a terminal would obey them. */
  private static final Pattern CONTROL_CHARACTERS =
      Pattern.compile("[\\x7F-\\x9F\\u2028-\\u202E\\u2066-\\u2069]");

  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description = "Like kick:1001 or kick:slug. Default: the stack's only channel.")
  @Nullable String channel;

  @Option(
      names = "--without-balances",
      description = "Leaves out the viewers' points and the like.")
  boolean withoutBalances;

  @Override
  public void run() {
    TargetWiring wiring = wiring();
    ChannelFinder finder = wiring.channelFinder();
    // A streamer who withdrew their consent still has settings worth saving.
    ChannelRecord chosen = channel == null ? finder.ours(null) : finder.known(channel);
    String backup;
    try (ProgressMeter unused = new ProgressMeter(err(), "Reading " + chosen.id())) {
      ChannelBackup whole = wiring.backup(chosen);
      backup =
          (withoutBalances ? whole.withoutBalances() : whole).export(wiring.memory(chosen.id()));
    } catch (BalanceTransfer.TooMany e) {
      throw new CommandException(e.getMessage() + "; add --without-balances", e);
    }
    out()
        .print(
            CONTROL_CHARACTERS
                .matcher(backup)
                .replaceAll(found -> "\\\\u%04X".formatted((int) found.group().charAt(0))));
    if (out().checkError()) {
      throw new CommandException("the backup could not be written in full");
    }
  }
}
