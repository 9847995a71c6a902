package dev.kickstand.ingest;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.platform.Delivery;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Deliveries that no known key has signed. Kick does not send them again, so they wait in a table
 * in case its key has changed. Anyone can add to them, hence the bounds.
 */
public record UnverifiedDeliveries(Table table, Clock clock) {
  static final Duration LONGEST_WAIT = Duration.ofDays(1);

  private static final int MAX_BODY = 64 * 1024;
  private static final long MAX_COUNT = 10_000;
  private static final long MAX_BYTES = 20 * 1024 * 1024;

  private static final Key DELIVERIES = new Key("unverified", "delivery#");
  private static final Key TOTALS = new Key("unverified", "totals");

  /** Each has the bounds to itself, so that forged requests leave room for an outage. */
  enum Kind {
    /** Answered 202, because the platform's key could not be fetched. */
    HELD,
    /** Answered 401. */
    REFUSED
  }

  /** A delivery as it came, with its body in base64. */
  record Unverified(
      Platform platform, Kind kind, Map<String, String> headers, String body, Instant arrivedAt)
      implements Stored {
    /** Later than the ticker gives it up, so that its loss is reported. */
    @Override
    public Instant expiresAt() {
      return arrivedAt.plus(LONGEST_WAIT.multipliedBy(2));
    }

    Delivery delivery() {
      return new Delivery(headers, Base64.getDecoder().decode(body));
    }

    Unverified refused() {
      return new Unverified(platform, Kind.REFUSED, headers, body, arrivedAt);
    }

    Map<String, Long> share() {
      long bytes = body.length() + headers.values().stream().mapToLong(String::length).sum();
      return Map.of(kind + "#count", 1L, kind + "#bytes", bytes);
    }
  }

  /** How many were answered 202 and still wait. */
  public long held() {
    return all((key, why) -> {}).filter(row -> row.value().kind() == Kind.HELD).count();
  }

  /** Returns false if it is past a bound. */
  boolean add(Platform platform, Kind kind, Delivery delivery) {
    if (delivery.body().length + delivery.headers().values().stream().mapToInt(String::length).sum()
        > MAX_BODY) {
      return false;
    }
    Unverified row =
        new Unverified(
            platform,
            kind,
            delivery.headers(),
            Base64.getEncoder().encodeToString(delivery.body()),
            clock.instant());
    Map<String, String> totals = table.counterItem(TOTALS).change(row.share(), Map.of(), List.of());
    if (number(totals, kind + "#count") > MAX_COUNT
        || number(totals, kind + "#bytes") > MAX_BYTES) {
      return false;
    }
    // To the microsecond, since the order of the names is the order in which they are queued.
    long micros = ChronoUnit.MICROS.between(Instant.EPOCH, row.arrivedAt());
    table.put(
        new Key(
            DELIVERIES.partition(),
            String.format(Locale.ROOT, "%s%018d#%s", DELIVERIES.name(), micros, Ids.shortRandom())),
        row);
    return true;
  }

  /** Oldest first. */
  Stream<Row<Unverified>> all(BiConsumer<Key, RuntimeException> unreadable) {
    return table.readableUnder(DELIVERIES, Unverified.class, unreadable);
  }

  /** What counts against the bounds: all that was offered since the last {@link #recount}. */
  Map<String, String> totals() {
    return table.counterItem(TOTALS).read();
  }

  /**
   * Corrects the totals by a difference, so that what was added since they were read still counts.
   */
  void recount(Map<String, String> totalsBefore, Collection<Unverified> left) {
    Map<String, Long> difference = new HashMap<>();
    totalsBefore.keySet().forEach(name -> difference.put(name, -number(totalsBefore, name)));
    left.forEach(
        each -> each.share().forEach((name, share) -> difference.merge(name, share, Long::sum)));
    difference.values().removeIf(change -> change == 0);
    if (!difference.isEmpty()) {
      table.counterItem(TOTALS).change(difference, Map.of(), List.of());
    }
  }

  private static long number(Map<String, String> totals, String name) {
    return Long.parseLong(totals.getOrDefault(name, "0"));
  }
}
