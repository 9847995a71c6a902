package dev.kickstand.bot.command.manage;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.handler.CommandContext;
import java.util.Optional;
import java.util.function.LongUnaryOperator;

/** {@code !editcounter}, which reaches the counters that no command is named after. */
final class CounterCommand {
  private CounterCommand() {}

  static void run(CommandContext call) {
    String name = call.channel().settings().get(CommandSettings.SETTING).stored(call.argument(0));
    Optional<LongUnaryOperator> step = Counters.step(call.argument(1));
    if (!Counters.isName(name) || step.isEmpty()) {
      throw call.usage("NAME, then 10 to set it, or +1 or -1");
    }
    long value = Counters.of(call.channel()).change(name, step.get());
    call.reply("The counter " + Counters.key(name) + " is now " + value + ".");
  }
}
