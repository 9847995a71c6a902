package dev.kickstand.bot.points;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.handler.Setting;
import java.util.List;
import java.util.Map;

/**
 * How a channel's viewers earn points.
 *
 * @param name what they are called in chat
 * @param minutes between two payouts
 * @param ignored names that earn nothing for being present
 */
public record PointsSettings(
    boolean enabled,
    String name,
    Integer minutes,
    Integer perPayout,
    Integer subscriberBonus,
    Integer perSubscription,
    Integer perGift,
    Integer perHundredTipped,
    List<String> ignored) {
  private static final List<String> BOTS =
      List.of("BotRix", "Fossabot", "KickBot", "Nightbot", "StreamElements", "Streamlabs");

  public static final Setting<PointsSettings> SETTING =
      new Setting<>(
          "kickstand-points",
          PointsSettings.class,
          new PointsSettings(false, "points", 5, 10, 5, 500, 500, 100, BOTS));

  private static final int LARGEST_AWARD = 1_000_000;

  public PointsSettings {
    name = name == null ? "points" : name.strip();
    minutes = requireNonNullElse(minutes, 5);
    perPayout = requireNonNullElse(perPayout, 10);
    subscriberBonus = requireNonNullElse(subscriberBonus, 5);
    perSubscription = requireNonNullElse(perSubscription, 500);
    perGift = requireNonNullElse(perGift, 500);
    perHundredTipped = requireNonNullElse(perHundredTipped, 100);
    ignored = ignored == null ? BOTS : List.copyOf(ignored);
  }

  PointsSettings turned(boolean on) {
    return new PointsSettings(
        on,
        name,
        minutes,
        perPayout,
        subscriberBonus,
        perSubscription,
        perGift,
        perHundredTipped,
        ignored);
  }

  /** Such as "1,200 points". */
  String amount(long points) {
    return Amounts.format(points) + " " + (points == 1 && name.equals("points") ? "point" : name);
  }

  Map<String, String> problems() {
    return new Problems()
        .filled("name", name, 30)
        .between("minutes", minutes, 1, Payouts.PRESENT_FOR.toMinutes())
        .between("perPayout", perPayout, 0, LARGEST_AWARD)
        .between("subscriberBonus", subscriberBonus, 0, LARGEST_AWARD)
        .between("perSubscription", perSubscription, 0, LARGEST_AWARD)
        .between("perGift", perGift, 0, LARGEST_AWARD)
        .between("perHundredTipped", perHundredTipped, 0, LARGEST_AWARD)
        .atMost("ignored", ignored, 200)
        .byField();
  }
}
