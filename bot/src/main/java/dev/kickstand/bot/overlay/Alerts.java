package dev.kickstand.bot.overlay;

import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Raided;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Overlay;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Sends an alert for each event that the channel wants one for. */
final class Alerts {
  private static final Duration REDEMPTION_KEPT = Duration.ofDays(30);

  private Alerts() {}

  static void register(App app) {
    on(app, Followed.class, AlertType.FOLLOW, Occurrence::of);
    on(app, Subscribed.class, AlertType.SUBSCRIPTION, Occurrence::of);
    on(app, SubscriptionRenewed.class, AlertType.RENEWAL, Occurrence::of);
    on(app, SubscriptionsGifted.class, AlertType.GIFTS, Occurrence::of);
    on(app, Tipped.class, AlertType.TIP, Occurrence::of);
    on(app, Raided.class, AlertType.RAID, Occurrence::of);
    app.on(
        RewardRedeemed.class,
        name(AlertType.REDEMPTION),
        (redemption, channel) ->
            redemption.status() != RewardRedeemed.Status.REJECTED
                && isWanted(Occurrence.of(redemption), channel),
        Alerts::showOnce);
  }

  private static <E extends Event> void on(
      App app, Class<E> event, AlertType type, Function<E, Occurrence> occurrence) {
    app.on(
            event,
            name(type),
            (found, channel) -> isWanted(occurrence.apply(found), channel),
            (found, channel) -> show(occurrence.apply(found), channel))
        .batched((found, channel) -> List.of());
  }

  /** A redemption comes again with each change of its status. */
  private static void showOnce(RewardRedeemed redemption, Channel channel) {
    String first =
        channel
            .memory()
            .update(
                "kickstand.alerted:" + redemption.redemptionId(),
                String.class,
                REDEMPTION_KEPT,
                old -> old.orElse(redemption.id()));
    if (first.equals(redemption.id())) {
      show(Occurrence.of(redemption), channel);
    }
  }

  private static boolean isWanted(Occurrence occurrence, Channel channel) {
    return channel.overlay().isWatched(Overlay.View.ALERTS)
        && occurrence.isShown(channel.settings());
  }

  private static void show(Occurrence occurrence, Channel channel) {
    channel.overlay().send(Overlay.View.ALERTS, occurrence.toMessage(channel.settings()));
  }

  private static String name(AlertType type) {
    return "kickstand.alerts." + type.key();
  }
}
