package dev.kickstand.handler;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * Small values, up to 8 KiB of JSON, that a channel's handlers keep between events and share across
 * instances: counters, cooldowns, strikes. Each call is a read or a write, so keep it out of
 * filters. Kickstand implements it.
 */
public interface Memory {
  <T> Optional<T> get(String key, Class<T> type);

  /**
   * Changes a value and returns the new one. When a handler is retried, each update that it had
   * already made returns its first result and changes nothing.
   */
  <T> T update(String key, Class<T> type, Function<Optional<T>, T> change);

  /** The same, for a value that is forgotten so long after this change. */
  <T> T update(String key, Class<T> type, Duration keep, Function<Optional<T>, T> change);
}
