package dev.kickstand.bot.greetings;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.handler.App;

/** Thanks viewers, and announces the stream. */
public final class GreetingsFeature extends StockFeature {
  public GreetingsFeature() {
    super("greetings", 300);
  }

  @Override
  public void register(App app) {

    Variables variables = Variables.of(app);
    new FollowGreeter(variables).register(app);
    Greeter.register(app);
    app.setting(
            Greetings.SETTING,
            "Greetings",
            "What the bot says when someone follows, subscribes, gives or raids.")
        .checkedBy(greetings -> greetings.problems(variables))
        .summarizedBy(GreetingsFeature::turnedOn);
  }

  private static String turnedOn(Greetings greetings) {
    return greetings.messages().values().stream().filter(each -> !each.disabled()).count() + " on";
  }
}
