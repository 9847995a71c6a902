package dev.kickstand.local.cli;

import dev.kickstand.channel.ChannelRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that acts on one of a stack's channels. */
abstract class ChannelCommand extends StackCommand {
  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description = "Like kick:1001 or kick:slug. Default: the stack's only channel.")
  @Nullable String channel;

  @Override
  public final void run() {
    TargetWiring wiring = wiring();
    run(wiring, wiring.channelFinder().ours(channel));
  }

  abstract void run(TargetWiring wiring, ChannelRecord chosen);
}
