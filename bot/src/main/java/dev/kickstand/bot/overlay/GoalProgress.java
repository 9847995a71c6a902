package dev.kickstand.bot.overlay;

import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Overlay;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * How much has come in for a goal. It starts again when what is counted, or the start, is changed.
 */
public record GoalProgress(String counts, long start, long added) {
  private static final String KEY = "kickstand.goal";

  public static GoalProgress in(Memory memory, OverlaySettings.Goal goal) {
    return of(memory.get(KEY, GoalProgress.class), goal);
  }

  public static void restart(Memory memory, OverlaySettings.Goal goal) {
    memory.update(KEY, GoalProgress.class, old -> of(Optional.empty(), goal));
  }

  public long total() {
    return start + added;
  }

  public Object toMessage(OverlaySettings.Goal goal) {
    return Map.of(
        "type",
        "goal",
        "enabled",
        goal.enabled(),
        "title",
        goal.title(),
        "total",
        total(),
        "target",
        goal.target());
  }

  static void register(App app) {
    count(app, Followed.class, "followers", follow -> 1);
    count(app, Subscribed.class, "subscriptions", subscription -> 1);
    count(app, SubscriptionRenewed.class, "subscriptions", renewal -> 1);
    count(app, SubscriptionsGifted.class, "subscriptions", SubscriptionsGifted::count);
    count(app, Tipped.class, "tips", Tipped::amount);
  }

  private static <E extends Event> void count(
      App app, Class<E> type, String counts, ToLongFunction<E> amount) {
    app.on(
            type,
            "kickstand.goal." + type.getSimpleName(),
            (event, channel) ->
                goalOf(channel).enabled() && goalOf(channel).counts().equals(counts),
            (event, channel) -> add(amount.applyAsLong(event), channel))
        .batched((event, channel) -> List.of(KEY));
  }

  private static void add(long amount, Channel channel) {
    OverlaySettings.Goal goal = goalOf(channel);
    GoalProgress progress =
        channel
            .memory()
            .update(
                KEY,
                GoalProgress.class,
                old -> new GoalProgress(goal.counts(), goal.start(), of(old, goal).added + amount));
    channel.overlay().send(Overlay.View.GOAL, progress.toMessage(goal));
  }

  private static GoalProgress of(Optional<GoalProgress> stored, OverlaySettings.Goal goal) {
    return stored
        .filter(old -> old.counts.equals(goal.counts()) && old.start == goal.start())
        .orElse(new GoalProgress(goal.counts(), goal.start(), 0));
  }

  private static OverlaySettings.Goal goalOf(Channel channel) {
    return channel.settings().get(OverlaySettings.SETTING).goal();
  }
}
