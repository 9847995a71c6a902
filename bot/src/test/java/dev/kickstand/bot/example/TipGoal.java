package dev.kickstand.bot.example;

import dev.kickstand.event.Tipped;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.ChatCommand;
import dev.kickstand.handler.Feature;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Variable;

public final class TipGoal implements Feature {
  public record Goal(String prize, int amount) {}

  static final Setting<Goal> GOAL = new Setting<>("tip-goal", Goal.class, new Goal("cake", 1000));

  @Override
  public String name() {
    return "tip-goal";
  }

  @Override
  public void register(App app) {
    app.on(Tipped.class, "tip-goal", TipGoal::count);
    app.command(
        ChatCommand.named("!tips", "Shows the tip goal")
            .does(call -> call.reply(progress(call.channel()))));
    app.variable(Variable.of("tips", "the tip goal", use -> progress(use.channel())));
    app.setting(GOAL, "Tip goal", "What chat is saving for.")
        .require("amount", goal -> goal.amount() > 0, "must be above 0");
  }

  private static void count(Tipped tip, Channel channel) {
    channel.memory().update("tips", Long.class, old -> old.orElse(0L) + tip.amount());
  }

  private static String progress(Channel channel) {
    Goal goal = channel.settings().get(GOAL);
    long total = channel.memory().get("tips", Long.class).orElse(0L);
    return total + " of " + goal.amount() + " for " + goal.prize();
  }
}
