package dev.kickstand.bot.engagement;

import dev.kickstand.handler.App;

/** Registers the greetings, the timers and the rewards. */
public final class Engagement {
  private Engagement() {}

  public static void register(App app) {
    FollowGreeter.register(app);
    Greeter.register(app);
    TimerRunner.register(app);
    RewardRunner.register(app);
  }
}
