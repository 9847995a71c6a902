package dev.kickstand.bot.points;

import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Ledger;
import java.util.List;

/**
 * The ledger of points and watch time, which any feature may use through {@link Channel#balances}.
 */
public final class Points {
  public static final String POINTS = "points";
  public static final String MINUTES = "minutes";
  public static final Ledger LEDGER = new Ledger("kickstand-points", List.of(POINTS, MINUTES));

  private Points() {}

  static PointsSettings settings(Channel channel) {
    return channel.settings().get(PointsSettings.SETTING);
  }

  static boolean areOn(Channel channel) {
    return settings(channel).enabled();
  }

  static long of(User viewer, Channel channel) {
    return channel.balances(LEDGER).of(viewer).amount(POINTS);
  }

  /** False, and nothing changes, if the viewer has too few. */
  static boolean add(User viewer, long amount, Channel channel) {
    return channel.balances(LEDGER).apply(List.of(new Balances.Add(viewer, POINTS, amount)));
  }
}
