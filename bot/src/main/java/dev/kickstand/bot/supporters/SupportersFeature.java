package dev.kickstand.bot.supporters;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.supporters.Supporters.Kind;
import dev.kickstand.bot.supporters.Supporters.Supporter;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the latest follows, subscriptions and tips, whether or not the bot greets them. */
public final class SupportersFeature extends StockFeature {
  public static final String HANDLERS = "kickstand.supporters.";

  private static final int LONGEST_NAME = 50;

  public SupportersFeature() {
    super("supporters", 260);
  }

  @Override
  public void register(App app) {
    keep(app, Followed.class, Kind.FOLLOWS, event -> of(event, event.follower(), ""));
    keep(app, Subscribed.class, Kind.SUBSCRIPTIONS, event -> of(event, event.subscriber(), ""));
    keep(
        app,
        SubscriptionRenewed.class,
        Kind.SUBSCRIPTIONS,
        event -> of(event, event.subscriber(), Words.counted(event.months(), "month")));
    keep(
        app,
        SubscriptionsGifted.class,
        Kind.SUBSCRIPTIONS,
        event -> of(event, event.gifter(), event.count() + " gifted"));
    keep(
        app,
        Tipped.class,
        Kind.TIPS,
        event ->
            of(
                event,
                event.sender(),
                Words.counted(event.amount(), event.currency().replaceFirst("s$", ""))));
  }

  private static <E extends Event> void keep(
      App app, Class<E> type, Kind kind, Function<E, Supporter> supporter) {
    app.on(
            type,
            HANDLERS + type.getSimpleName(),
            (event, channel) -> Supporters.add(channel.memory(), kind, supporter.apply(event)))
        .batched((event, channel) -> List.of(kind.key()));
  }

  private static Supporter of(Event event, @Nullable User who, String detail) {
    String name = who == null ? "Anonymous" : Words.shortened(Words.nameOf(who), LONGEST_NAME);
    return new Supporter(event.id(), event.at(), name, detail);
  }
}
