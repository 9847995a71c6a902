package dev.kickstand.bot.greetings;

import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Permission;
import java.time.Duration;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Thanks followers one by one, and sums them up when they come in a flood. */
record FollowGreeter(Variables variables) {
  private static final String KEY = "follow-burst";
  private static final Duration KEEP = Duration.ofHours(1);

  void register(App app) {
    app.on(
            Followed.class,
            "greeting.follow",
            GreetingSender.whenOn(GreetingType.FOLLOW),
            this::thank)
        .needs(Permission.CHAT);
    app.on(
            Tick.class,
            "greeting.follow-flood",
            GreetingSender.whenOn(GreetingType.FOLLOW),
            this::sumUp)
        .needs(Permission.CHAT);
  }

  private void thank(Followed follow, Channel channel) {
    String name = Words.nameOf(follow.follower());
    if (update(channel, burst -> burst.followedBy(name, channel.now())).anyoneWaits()) {
      channel.requestTick();
    } else {
      new GreetingSender(variables, follow, channel)
          .greet(GreetingType.FOLLOW, follow.follower(), Map.of());
    }
  }

  private void sumUp(Tick tick, Channel channel) {
    FollowBurst seen = channel.memory().get(KEY, FollowBurst.class).orElse(FollowBurst.NONE);
    if (!seen.anyoneWaits() && !seen.summedBy().equals(tick.id())) {
      return;
    }
    FollowBurst.Batch batch =
        update(channel, burst -> burst.summedUpBy(tick, channel.now())).summed();
    if (batch.size() > 0) {
      new GreetingSender(variables, tick, channel)
          .greet(
              GreetingType.FOLLOW_FLOOD,
              channel.owner(),
              Map.of(
                  "names", Words.listed(batch.names(), batch.size()),
                  "amount", Integer.toString(batch.size())));
    }
  }

  private static FollowBurst update(Channel channel, UnaryOperator<FollowBurst> change) {
    return channel
        .memory()
        .update(KEY, FollowBurst.class, KEEP, old -> change.apply(old.orElse(FollowBurst.NONE)));
  }
}
