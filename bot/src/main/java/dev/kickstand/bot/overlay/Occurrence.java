package dev.kickstand.bot.overlay;

import dev.kickstand.Platform;
import dev.kickstand.bot.announce.Censor;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Raided;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.handler.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an alert tells of.
 *
 * @param amount what is held against the threshold
 * @param values the variables besides {@code user}
 */
public record Occurrence(
    AlertType type, String user, long amount, Map<String, String> values, String message) {
  private static final int LONGEST_VALUE = 60;
  private static final int LONGEST_MESSAGE = 250;

  /** As the page reads it. */
  record Message(
      String type,
      String kind,
      String title,
      List<AlertText.Part> parts,
      String message,
      int seconds,
      String look,
      String sound) {}

  static Occurrence of(Followed follow) {
    return new Occurrence(AlertType.FOLLOW, name(follow.follower()), Long.MAX_VALUE, Map.of(), "");
  }

  static Occurrence of(Subscribed subscription) {
    return new Occurrence(
        AlertType.SUBSCRIPTION, name(subscription.subscriber()), Long.MAX_VALUE, Map.of(), "");
  }

  static Occurrence of(SubscriptionRenewed renewal) {
    return new Occurrence(
        AlertType.RENEWAL,
        name(renewal.subscriber()),
        renewal.months(),
        Map.of("months", number(renewal.months())),
        "");
  }

  static Occurrence of(SubscriptionsGifted gifts) {
    return new Occurrence(
        AlertType.GIFTS,
        name(gifts.gifter()),
        gifts.count(),
        Map.of(
            "amount", number(gifts.count()), "gifts", Words.counted(gifts.count(), "subscription")),
        "");
  }

  static Occurrence of(Tipped tip) {
    return new Occurrence(
        AlertType.TIP,
        name(tip.sender()),
        tip.amount(),
        Map.of("amount", number(tip.amount()), "currency", tip.currency()),
        tip.message());
  }

  static Occurrence of(Raided raid) {
    return new Occurrence(
        AlertType.RAID,
        name(raid.raider()),
        raid.viewers(),
        Map.of("viewers", number(raid.viewers())),
        "");
  }

  static Occurrence of(RewardRedeemed redemption) {
    return new Occurrence(
        AlertType.REDEMPTION,
        name(redemption.redeemer()),
        redemption.cost(),
        Map.of("reward", redemption.rewardTitle(), "cost", number(redemption.cost())),
        redemption.input());
  }

  /** For a test. */
  public static Occurrence example(AlertType type, Platform platform) {
    Map<String, String> values =
        Map.of(
            "months",
            "6",
            "amount",
            type == AlertType.TIP ? "500" : "5",
            "gifts",
            "5 subscriptions",
            "currency",
            platform == Platform.KICK ? "KICKs" : "Bits",
            "viewers",
            "42",
            "reward",
            "Hydrate",
            "cost",
            "250");
    return new Occurrence(
        type,
        "TestViewer",
        Long.MAX_VALUE,
        values,
        type.hasMessage() ? "This is how a viewer's message looks." : "");
  }

  boolean isShown(Settings settings) {
    OverlaySettings.Alert alert = settings.get(OverlaySettings.SETTING).of(type);
    return !alert.disabled() && amount >= alert.threshold();
  }

  /**
   * A message for the overlay, with the channel's banned words masked in what the viewer brought.
   */
  public Object toMessage(Settings settings) {
    OverlaySettings.Alert alert = settings.get(OverlaySettings.SETTING).of(type);
    Censor censor = new Censor(settings);
    Map<String, String> all = new HashMap<>(values);
    all.put("user", censor.masked(user));
    all.replaceAll((name, value) -> Words.shortened(value, LONGEST_VALUE));
    String words =
        alert.hidesMessage() ? "" : Words.shortened(censor.masked(message), LONGEST_MESSAGE);
    return new Message(
        "alert",
        type.key(),
        type.title(),
        AlertText.fill(alert.text(), all),
        words,
        alert.seconds(),
        alert.look(),
        alert.sound());
  }

  private static String name(@Nullable User user) {
    return user == null ? "Anonymous" : Words.nameOf(user);
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
