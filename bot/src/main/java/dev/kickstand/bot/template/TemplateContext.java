package dev.kickstand.bot.template;

import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * The occasion on which a template is said.
 *
 * @param name the command, timer or greeting, after which a bare {@code $(count)} is named
 * @param user whom it is about
 * @param arguments what they typed
 * @param extras the occasion's own variables
 */
public record TemplateContext(
    Channel channel,
    Event event,
    String name,
    User user,
    List<String> arguments,
    Map<String, String> extras) {

  /**
   * Dice that fall the same way when an event is retried, and that functions restored from one
   * snapshot do not share.
   */
  public static RandomGenerator randomFor(Event event) {
    return new SplittableRandom(event.id().hashCode());
  }
}
