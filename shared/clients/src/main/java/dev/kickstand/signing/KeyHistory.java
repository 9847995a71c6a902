package dev.kickstand.signing;

import dev.kickstand.crypto.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The key that a platform serves, and those that it has stopped serving. Each is in PEM form.
 *
 * @param changedAt when the served key was first seen
 * @param problem why the latest try at fetching it failed
 */
public record KeyHistory(
    String served, List<Retired> retired, Instant changedAt, @Nullable String problem) {
  /** For deliveries that were signed before a change, and are still on their way. */
  private static final Duration GRACE = Duration.ofMinutes(10);

  private static final int MOST_RETIRED = 20;

  /** A key, and when it was first seen to be replaced. */
  public record Retired(String key, Instant at) {}

  static KeyHistory of(String bundled) {
    return new KeyHistory(bundled, List.of(), Instant.EPOCH, null);
  }

  /** A short name for a key, whatever its line breaks. */
  static String id(String key) {
    return Ids.of(RsaSignatures.base64(key)).substring(0, 12);
  }

  /** The bundled key counts until it is seen not to be served, since it may be the newer one. */
  Stream<String> trustedAt(Instant time, String bundled) {
    return Stream.concat(
        Stream.of(served),
        Stream.concat(retired.stream().map(Retired::key), Stream.of(bundled))
            .filter(key -> !key.equals(served) && !distrusts(id(key), time)));
  }

  boolean distrusts(String keyId, Instant time) {
    return retired.stream()
        .anyMatch(old -> time.isAfter(old.at().plus(GRACE)) && id(old.key()).equals(keyId));
  }

  KeyHistory serving(String key, String bundled, Instant now) {
    Map<String, Retired> old = new LinkedHashMap<>();
    Stream.concat(retired.stream(), Stream.of(served, bundled).map(each -> new Retired(each, now)))
        .forEach(each -> old.putIfAbsent(id(each.key()), each));
    old.remove(id(key));
    List<Retired> latest =
        old.values().stream().skip(Math.max(0, old.size() - MOST_RETIRED)).toList();
    return id(key).equals(id(served))
        ? new KeyHistory(served, latest, changedAt, null)
        : new KeyHistory(key, latest, now, null);
  }

  KeyHistory failing(String why) {
    return new KeyHistory(served, retired, changedAt, why);
  }

  KeyHistory orNewer(Optional<KeyHistory> other) {
    return other.filter(it -> !it.changedAt.isBefore(changedAt)).orElse(this);
  }
}
