package dev.kickstand.bot.stock;

import dev.kickstand.event.Event;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Chance that repeats itself for an event. */
public final class EventRandom {
  private EventRandom() {}

  /**
   * Dice that fall the same way when an event is retried, and that functions restored from one
   * snapshot do not share.
   */
  public static RandomGenerator of(Event event) {
    return new SplittableRandom(event.id().hashCode());
  }
}
