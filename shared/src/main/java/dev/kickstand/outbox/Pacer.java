package dev.kickstand.outbox;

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
import java.util.Optional;

/** Keeps the platforms' chat limits across channels and instances, with a sliding window each. */
public final class Pacer {
  /** A slot is booked this far ahead, so that a call of usual speed needs no second write. */
  private static final Duration USUAL_CALL = Duration.ofMillis(300);

  private final Table table;
  private final Clock clock;

  /** When recent messages had reached the platform at the latest, in epoch milliseconds. */
  private record Window(List<Long> slots, Instant expiresAt) implements Stored {}

  /** Either the go-ahead for one message, or how long to wait before asking again. */
  public sealed interface Answer {}

  /** One message may be sent now. */
  public record Booked(List<ChatApi.Pace> paces, long slot) implements Answer {}

  /** A limit has been reached. */
  public record Full(Duration delay) implements Answer {}

  public Pacer(Table table, Clock clock) {
    this.table = table;
    this.clock = clock;
  }

  public Answer book(List<ChatApi.Pace> paces) {
    while (true) {
      List<Optional<Row<Window>>> rows = read(paces);
      long now = clock.millis();
      long wait = longestWait(paces, rows, now);
      if (wait > 0) {
        return new Full(Duration.ofMillis(wait));
      }
      Booked booking = new Booked(paces, now + USUAL_CALL.toMillis());
      if (take(booking, rows)) {
        return booking;
      }
    }
  }

  /** How long a message would have to wait now. It books nothing. */
  public Duration untilFree(List<ChatApi.Pace> paces) {
    return Duration.ofMillis(longestWait(paces, read(paces), clock.millis()));
  }

  /** Moves the slots of a slow call to when it ended, since that may be when it counted. */
  public void settle(Booked booking) {
    long now = clock.millis();
    if (now > booking.slot()) {
      booking.paces().forEach(pace -> change(pace, booking.slot(), List.of(now)));
    }
  }

  /** Takes a slot in every window, or in none. */
  private boolean take(Booked booking, List<Optional<Row<Window>>> rows) {
    for (int i = 0; i < rows.size(); i++) {
      ChatApi.Pace pace = booking.paces().get(i);
      List<Long> slots = slots(rows.get(i).map(Row::value));
      slots.add(booking.slot());
      if (table.swap(key(pace), rows.get(i), window(pace, slots)).isEmpty()) {
        booking.paces().subList(0, i).forEach(taken -> change(taken, booking.slot(), List.of()));
        return false;
      }
    }
    return true;
  }

  private void change(ChatApi.Pace pace, Long slot, List<Long> replacement) {
    table.update(
        key(pace),
        Window.class,
        stored -> {
          List<Long> slots = slots(stored);
          slots.remove(slot);
          slots.addAll(replacement);
          return Optional.of(window(pace, slots));
        });
  }

  private List<Optional<Row<Window>>> read(List<ChatApi.Pace> paces) {
    return paces.stream().map(pace -> table.get(key(pace), Window.class)).toList();
  }

  private static long longestWait(
      List<ChatApi.Pace> paces, List<Optional<Row<Window>>> rows, long now) {
    long wait = 0;
    for (int i = 0; i < paces.size(); i++) {
      wait = Math.max(wait, millisUntilFree(paces.get(i), slots(rows.get(i).map(Row::value)), now));
    }
    return wait;
  }

  private static long millisUntilFree(ChatApi.Pace pace, List<Long> slots, long now) {
    return slots.size() < pace.messages()
        ? 0
        : slots.get(slots.size() - pace.messages()) + pace.window().toMillis() - now;
  }

  private Window window(ChatApi.Pace pace, List<Long> slots) {
    Instant now = clock.instant();
    long oldest = now.minus(pace.window()).toEpochMilli();
    return new Window(
        slots.stream().filter(slot -> slot > oldest).sorted().toList(),
        now.plus(pace.window()).plusSeconds(60));
  }

  private static List<Long> slots(Optional<Window> window) {
    return new ArrayList<>(window.map(Window::slots).orElse(List.of()));
  }

  private static Key key(ChatApi.Pace pace) {
    return new Key("pace#" + pace.bucket(), "window");
  }
}
