package dev.kickstand.bot.hooks;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.event.Event;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Hook;
import java.util.List;

/** Standard Webhooks and Discord. It comes before moderation, as the event bus does. */
public final class HooksFeature extends StockFeature {
  /** What the names of its handlers begin with. */
  public static final String HANDLERS = "kickstand.hooks.";

  public HooksFeature() {
    super("hooks", 50);
  }

  @Override
  public void register(App app) {
    // One handler for each type, so that a scope which is not granted turns off only that one.
    for (Class<?> type : Event.class.getPermittedSubclasses()) {
      if (type != Tick.class) {
        forward(app, type.asSubclass(Event.class));
      }
    }
    GoLive.register(app);
    ModerationLog.register(app);
  }

  private static <E extends Event> void forward(App app, Class<E> type) {
    String name = type.getSimpleName();
    app.on(
            type,
            HANDLERS + name,
            (event, channel) -> !channel.hooks().wanting(Hook.Format.STANDARD, name).isEmpty(),
            (event, channel) ->
                channel
                    .hooks()
                    .wanting(Hook.Format.STANDARD, name)
                    .forEach(channel.hooks()::sendEvent))
        .subscribeOnlyForHooks(name)
        .evenWhenLate()
        .batched((event, channel) -> List.of());
  }
}
