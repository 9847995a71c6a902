package dev.kickstand.bot.points;

import static dev.kickstand.bot.points.PointsCommands.whileOn;
import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.event.Event;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tick;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/** Points and watch time, off until {@code !points on}. */
public final class PointsFeature extends StockFeature {
  public PointsFeature() {
    super("points", 600);
  }

  @Override
  public void register(App app) {
    app.ledger(Points.LEDGER);
    app.keepRecentChat();
    app.on(
        Tick.class,
        "kickstand.points.payout",
        (tick, channel) -> tick.live() && Points.areOn(channel),
        Payouts::onTick);
    award(
        app,
        Subscribed.class,
        "subscription",
        Subscribed::subscriber,
        (event, settings) -> settings.perSubscription());
    award(
        app,
        SubscriptionRenewed.class,
        "renewal",
        SubscriptionRenewed::subscriber,
        (event, settings) -> settings.perSubscription());
    award(
        app,
        SubscriptionsGifted.class,
        "gift",
        SubscriptionsGifted::gifter,
        (gifts, settings) -> (long) gifts.count() * settings.perGift());
    award(
        app,
        Tipped.class,
        "tip",
        Tipped::sender,
        (tip, settings) -> tip.amount() * settings.perHundredTipped() / 100);
    addCommands(app);
    PointsVariables.addTo(app);
    app.setting(
            PointsSettings.SETTING,
            "Points",
            "Viewers earn points and watch time in chat, and spend them on commands that have a cost.")
        .label("enabled", "Turned on", "")
        .label("name", "What they are called", "In the plural, such as coins.")
        .label("minutes", "Minutes between payouts", "From 1 to 10.")
        .label("perPayout", "Points in each payout", "")
        .label(
            "subscriberBonus",
            "Extra points for subscribers",
            "In each payout. VIPs and moderators get them too.")
        .label("perSubscription", "Points for a subscription", "And for each renewal.")
        .label(
            "perGift",
            "Points for each gifted subscription",
            "They go to the gifter. Kick also announces gifts whose payment failed, so set 0 if points can buy something of value.")
        .label("perHundredTipped", "Points for 100 KICKs or Bits", "Other amounts get their share.")
        .label(
            "ignored",
            "Names that get no payouts",
            "One on each line, such as other bots. You get none yourself.")
        .checkedBy(PointsSettings::problems)
        .summarizedBy(settings -> settings.enabled() ? "points on" : "points off")
        .shows(PointsPages::forStreamer)
        .showsToViewers(
            PointsPages.LEADERBOARD,
            "Leaderboard",
            PointsSettings::enabled,
            PointsPages::forViewers);
  }

  private static void addCommands(App app) {
    app.command(
        personal("!points", "Tells your or someone else's points").does(PointsCommands::points));
    app.command(
        personal("!watchtime", "Tells how long you or someone else has been in chat")
            .does(whileOn(PointsCommands::watchTime)));
    app.command(
        personal("!givepoints", "Gives someone your points").does(whileOn(PointsCommands::give)));
    app.command(
        shared("!leaderboard", "Names those with the most points")
            .does(whileOn(PointsCommands::leaderboard)));
    app.command(
        forModerators("!addpoints", "Adds to or takes from someone's points")
            .does(whileOn(PointsCommands::add)));
    app.command(
        forModerators("!setpoints", "Sets someone's points").does(whileOn(PointsCommands::set)));
  }

  /** The supporter is null when anonymous. */
  private static <E extends Event> void award(
      App app,
      Class<E> type,
      String name,
      Function<E, @Nullable User> supporter,
      ToLongBiFunction<E, PointsSettings> points) {
    app.on(
        type,
        "kickstand.points." + name,
        (event, channel) ->
            Points.areOn(channel)
                && supporter.apply(event) != null
                && points.applyAsLong(event, Points.settings(channel)) > 0,
        (event, channel) ->
            Points.add(
                requireNonNull(supporter.apply(event)),
                points.applyAsLong(event, Points.settings(channel)),
                channel));
  }
}
