package dev.kickstand.relay;

import java.util.Map;

/** The answer to adding, editing or removing a relay. */
public sealed interface RelayChange {

  /** The relay as it now is, or as it was before it was removed. */
  record Made(Relay relay) implements RelayChange {}

  /**
   * Nothing was changed.
   *
   * @param problems a message by field: {@code from}, {@code to}, {@code revision} or an option
   */
  record Refused(Map<String, String> problems) implements RelayChange {
    Refused(String field, String message) {
      this(Map.of(field, message));
    }
  }
}
