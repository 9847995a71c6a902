package dev.kickstand.bot.engagement;

import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Setting;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Says a channel's timers while it is live. */
final class TimerRunner {
  private static final String KEY = "timer-schedule";

  /** Every tick renews it, so it lapses between streams even if a start is never delivered. */
  private static final Duration KEEP = Duration.ofHours(2);

  private static final Setting.Derived<Timers, List<Timers.Timer>> RUNNING =
      Timers.SETTING.derive(Timers::running);

  private TimerRunner() {}

  static void register(App app) {
    app.on(Tick.class, "timers", (tick, channel) -> tick.live() && any(channel), TimerRunner::run)
        .needs(Permission.CHAT);
    app.on(
            StreamStarted.class,
            "timers.restart",
            (start, channel) -> any(channel),
            (start, channel) -> update(channel, old -> TimerSchedule.EMPTY))
        .needs(Permission.CHAT);
  }

  private static boolean any(Channel channel) {
    return !channel.settings().get(RUNNING).isEmpty();
  }

  private static void run(Tick tick, Channel channel) {
    List<Timers.Timer> timers = channel.settings().get(RUNNING);
    TimerSchedule schedule = update(channel, old -> old.after(tick, channel.now(), timers));
    for (Timers.Timer timer : timers) {
      TemplateContext context =
          new TemplateContext(channel, tick, timer.name(), channel.owner(), List.of(), Map.of());
      schedule.messageOf(timer).ifPresent(message -> Announcer.say(message, context));
    }
  }

  private static TimerSchedule update(Channel channel, UnaryOperator<TimerSchedule> change) {
    return channel
        .memory()
        .update(
            KEY, TimerSchedule.class, KEEP, old -> change.apply(old.orElse(TimerSchedule.EMPTY)));
  }
}
