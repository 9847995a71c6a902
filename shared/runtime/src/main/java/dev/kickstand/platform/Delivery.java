package dev.kickstand.platform;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A webhook request as it arrived.
 *
 * @param headers with names in lower case
 */
@SuppressWarnings("ArrayRecordComponent") // Signatures cover exact bytes, and nothing compares two.
public record Delivery(Map<String, String> headers, byte[] body) {
  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name.toLowerCase(Locale.ROOT)))
        .filter(v -> !v.isBlank());
  }

  /** Without the headers that gateways and senders add. */
  public Delivery withOnly(String... names) {
    Map<String, String> kept = new TreeMap<>();
    for (String name : names) {
      header(name).ifPresent(value -> kept.put(name.toLowerCase(Locale.ROOT), value));
    }
    return new Delivery(kept, body);
  }
}
