package dev.kickstand.outbox;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.platform.ChatApi;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Keeps the platforms' chat limits across channels and instances, with a sliding window each. */
public record ChatRateLimiter(Table table, Clock clock) {
  /** A slot is booked this far ahead, so that a call of usual speed needs no second write. */
  private static final Duration USUAL_CALL = Duration.ofMillis(300);

  /**
   * A channel may hold up to this many times the slots that are still free. Alone it gets four
   * fifths of a bucket, busy channels get equal shares, and some slots stay free for a quiet one.
   */
  private static final int SHARE_OF_FREE = 4;

  /**
   * A bucket's recent messages.
   *
   * @param slots when they had reached the platform at the latest, in epoch milliseconds
   * @param shares those of the slots that each competing channel holds
   */
  private record Window(List<Long> slots, Map<String, List<Long>> shares, Instant expiresAt)
      implements Stored {
    static final Window EMPTY = new Window(List.of(), Map.of(), Instant.EPOCH);

    Window {
      shares = requireNonNullElse(shares, Map.of());
    }

    long millisUntilFree(ChatApi.RateLimit rateLimit, long now) {
      long oldest = now - rateLimit.window().toMillis();
      List<Long> taken = after(oldest, slots);
      int free = rateLimit.messages() - taken.size();
      if (free <= 0) {
        return taken.get(-free) - oldest;
      }
      int held =
          after(oldest, shares.getOrDefault(String.valueOf(rateLimit.sharer()), List.of())).size();
      return held < SHARE_OF_FREE * free ? 0 : taken.get(0) - oldest;
    }

    /** With the edit made to the bucket's slots, and to the share of the channel that asks. */
    Window edited(ChatApi.RateLimit rateLimit, Instant now, UnaryOperator<List<Long>> edit) {
      long oldest = now.minus(rateLimit.window()).toEpochMilli();
      Map<String, List<Long>> held = new TreeMap<>(shares);
      if (rateLimit.sharer() != null) {
        held.compute(
            rateLimit.sharer().toString(),
            (channel, own) -> edit.apply(requireNonNullElse(own, List.of())));
      }
      held.replaceAll((channel, own) -> after(oldest, own));
      held.values().removeIf(List::isEmpty);
      return new Window(
          after(oldest, edit.apply(slots)), held, now.plus(rateLimit.window()).plusSeconds(60));
    }

    private static List<Long> after(long oldest, List<Long> slots) {
      return slots.stream().filter(slot -> slot > oldest).sorted().toList();
    }
  }

  /** Either the go-ahead for one message, or how long to wait before asking again. */
  public sealed interface Answer {}

  /** One message may be sent now. */
  public record Booked(List<ChatApi.RateLimit> rateLimits, long slot) implements Answer {}

  /** A limit has been reached. */
  public record Full(Duration delay) implements Answer {}

  public Answer book(List<ChatApi.RateLimit> rateLimits) {
    while (true) {
      List<Optional<Row<Window>>> rows = read(rateLimits);
      long now = clock.millis();
      long wait = longestWait(rateLimits, rows, now);
      if (wait > 0) {
        return new Full(Duration.ofMillis(wait));
      }
      Booked booking = new Booked(rateLimits, now + USUAL_CALL.toMillis());
      if (take(booking, rows)) {
        return booking;
      }
    }
  }

  /** How long a message would have to wait now. It books nothing. */
  public Duration untilFree(List<ChatApi.RateLimit> rateLimits) {
    return Duration.ofMillis(longestWait(rateLimits, read(rateLimits), clock.millis()));
  }

  /** Moves the slots of a slow call to when it ended, since that may be when it counted. */
  public void settle(Booked booking) {
    long now = clock.millis();
    if (now > booking.slot()) {
      booking.rateLimits().forEach(rateLimit -> change(rateLimit, booking.slot(), List.of(now)));
    }
  }

  /** Takes a slot in every window, or in none. */
  private boolean take(Booked booking, List<Optional<Row<Window>>> rows) {
    for (int i = 0; i < rows.size(); i++) {
      ChatApi.RateLimit rateLimit = booking.rateLimits().get(i);
      Window booked =
          window(rows.get(i))
              .edited(
                  rateLimit,
                  clock.instant(),
                  slots -> Stream.concat(slots.stream(), Stream.of(booking.slot())).toList());
      if (table.swap(key(rateLimit), rows.get(i), booked).isEmpty()) {
        booking
            .rateLimits()
            .subList(0, i)
            .forEach(taken -> change(taken, booking.slot(), List.of()));
        return false;
      }
    }
    return true;
  }

  private void change(ChatApi.RateLimit rateLimit, Long slot, List<Long> replacement) {
    UnaryOperator<List<Long>> replace =
        old -> {
          List<Long> slots = new ArrayList<>(old);
          slots.remove(slot);
          slots.addAll(replacement);
          return slots;
        };
    table.update(
        key(rateLimit),
        Window.class,
        stored ->
            Optional.of(stored.orElse(Window.EMPTY).edited(rateLimit, clock.instant(), replace)));
  }

  private List<Optional<Row<Window>>> read(List<ChatApi.RateLimit> rateLimits) {
    return rateLimits.stream().map(rateLimit -> table.get(key(rateLimit), Window.class)).toList();
  }

  private static long longestWait(
      List<ChatApi.RateLimit> rateLimits, List<Optional<Row<Window>>> rows, long now) {
    long wait = 0;
    for (int i = 0; i < rateLimits.size(); i++) {
      wait = Math.max(wait, window(rows.get(i)).millisUntilFree(rateLimits.get(i), now));
    }
    return wait;
  }

  private static Window window(Optional<Row<Window>> row) {
    return row.map(Row::value).orElse(Window.EMPTY);
  }

  private static Key key(ChatApi.RateLimit rateLimit) {
    return new Key("pace#" + rateLimit.bucket(), "window");
  }
}
