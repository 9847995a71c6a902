package dev.kickstand.bot.timers;

import dev.kickstand.bot.announce.Announcer;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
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
public final class TimersFeature extends StockFeature {
  private static final String KEY = "timer-schedule";

  /** Every tick renews it, so it lapses between streams even if a start is never delivered. */
  private static final Duration KEEP = Duration.ofHours(2);

  private static final Setting.Derived<Timers, List<Timers.Timer>> RUNNING =
      Timers.SETTING.derive(Timers::running);

  public TimersFeature() {
    super("timers", 400);
  }

  @Override
  public void register(App app) {
    Variables variables = Variables.of(app);
    app.setting(
            Timers.SETTING, "Timers", "Messages that repeat while you are live and chat is moving.")
        .checkedBy(all -> all.problems(variables))
        .summarizedBy(all -> Words.counted(all.timers().size(), "timer"));
    app.on(
            Tick.class,
            "timers",
            (tick, channel) -> tick.live() && any(channel),
            (tick, channel) -> run(tick, channel, variables))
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

  private static void run(Tick tick, Channel channel, Variables variables) {
    List<Timers.Timer> timers = channel.settings().get(RUNNING);
    TimerSchedule schedule = update(channel, old -> old.after(tick, channel.now(), timers));
    for (Timers.Timer timer : timers) {
      TemplateContext context =
          new TemplateContext(
              variables, channel, tick, timer.name(), channel.owner(), List.of(), Map.of());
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
