package dev.kickstand.handler;

import dev.kickstand.event.Event;

/**
 * Reacts to one event. If it throws, it alone is tried again, and in the end the event is parked. A
 * retry repeats no chat line and no memory update; other calls should be safe to repeat.
 */
@FunctionalInterface
public interface Handler<E extends Event> {
  void handle(E event, Channel channel) throws Exception;
}
