package dev.kickstand.bot.points;

import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Channel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What a command costs its caller. While points are off, it costs nothing. */
public record CommandCost(long points, User caller, Channel channel) {
  private static final Duration TOLD_ONCE_IN = Duration.ofSeconds(30);

  /**
   * Asked before a cooldown starts, so that those who cannot pay hold up nobody. It takes the
   * points and puts them back in one change: a retry, which may find them spent, then gets the
   * first answer.
   */
  public boolean isAffordable() {
    return isFree()
        || channel
            .balances(Points.LEDGER)
            .apply(
                List.of(
                    new Balances.Add(caller, Points.POINTS, -points),
                    new Balances.Add(caller, Points.POINTS, points)));
  }

  /** False if the caller has too few. */
  public boolean charge() {
    return isFree() || Points.add(caller, -points, channel);
  }

  /** What to tell a caller who has too few, unless they were told just now. */
  public Optional<String> refusal(String command, String eventId) {
    String key = "kickstand.points.told:" + caller.id();
    Optional<String> told = channel.memory().get(key, String.class);
    if (!told.orElseGet(
            () -> channel.memory().update(key, String.class, TOLD_ONCE_IN, old -> eventId))
        .equals(eventId)) {
      return Optional.empty();
    }
    return Optional.of(
        "That is "
            + Points.settings(channel).amount(points)
            + " for "
            + command
            + ", and you have "
            + Amounts.format(Points.of(caller, channel))
            + ".");
  }

  private boolean isFree() {
    return points <= 0 || !Points.areOn(channel);
  }
}
