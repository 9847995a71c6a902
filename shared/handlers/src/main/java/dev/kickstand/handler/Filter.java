package dev.kickstand.handler;

import dev.kickstand.event.Event;

/**
 * Decides whether a handler runs. It sees every event of its type, so keep it cheap and free of
 * effects: an event that passes no filter costs no write.
 */
@FunctionalInterface
public interface Filter<E extends Event> {
  boolean test(E event, Channel channel);
}
