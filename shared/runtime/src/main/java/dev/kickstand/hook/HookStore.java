package dev.kickstand.hook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.CounterItem;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Each receiver's backlog, attempts and counts, in its channel's partition. */
public record HookStore(Table table, HookQueue queue, Clock clock) {
  public static final int MAX_BACKLOG = 1000;

  private static final String WAITING = "waiting";
  private static final String DELIVERED = "delivered";
  private static final String DROPPED = "dropped";

  /**
   * A receiver's totals.
   *
   * @param dropped for a full backlog, or after their last attempt
   */
  public record Counts(long waiting, long delivered, long dropped) {}

  private record Posted(Instant expiresAt) implements Stored {}

  /** Stores as many as each backlog has room for, and counts the rest. */
  public void add(ChannelId channel, List<HookDelivery> deliveries) {
    deliveries.stream()
        .collect(groupingBy(HookDelivery::hook))
        .forEach((hook, its) -> add(channel, hook, its));
  }

  public Counts counts(ChannelId channel, String hook) {
    Map<String, String> all = counters(channel, hook).read();
    return new Counts(
        Math.max(0, number(all, WAITING)), number(all, DELIVERED), number(all, DROPPED));
  }

  /** Newest first. */
  public List<HookAttempt> attempts(ChannelId channel, String hook, int most) {
    return table.last(most, key(channel, hook, "attempt#"), HookAttempt.class).stream()
        .map(Row::value)
        .toList();
  }

  /**
   * For the ticker: queues the rounds that fall due before its next run, and those whose message
   * was lost.
   */
  public int wakeDue() {
    List<Row<ReceiverState>> due =
        table
            .listedUpTo(
                ReceiverState.DUE,
                Key.sortable(clock.instant().plus(FifoQueue.LONGEST_WAIT)),
                ReceiverState.class)
            .toList();
    due.stream()
        .map(Row::value)
        .forEach(
            state ->
                queue.wakeAt(state.channel(), state.hook(), requireNonNull(state.nextRound())));
    return due.size();
  }

  /** It goes first, and past the cap. */
  void addByHand(ChannelId channel, HookDelivery delivery) {
    table.put(keyOf(channel, delivery), delivery);
    queue.wake(channel, delivery.hook(), true);
  }

  Optional<HookAttempt> attempt(ChannelId channel, String hook, String position) {
    return table.find(key(channel, hook, "attempt#" + position), HookAttempt.class);
  }

  List<HookDelivery> firstWaiting(ChannelId channel, String hook, int most) {
    return table.first(most, key(channel, hook, "waiting#"), "", HookDelivery.class).stream()
        .map(Row::value)
        .toList();
  }

  /** Discord knows no id by which to tell a repeat, so what it was sent is marked. */
  boolean wasPosted(ChannelId channel, HookDelivery delivery) {
    return table
        .find(key(channel, delivery.hook(), "posted#" + delivery.id()), Posted.class)
        .isPresent();
  }

  void markPosted(ChannelId channel, HookDelivery delivery) {
    table.put(
        key(channel, delivery.hook(), "posted#" + delivery.id()), new Posted(delivery.expiresAt()));
  }

  /** Writes before it deletes, so a death in between repeats a delivery and loses none. */
  void settle(
      ChannelId channel,
      List<HookAttempt> attempts,
      List<HookDelivery> retries,
      List<HookDelivery> taken) {
    Map<Key, Stored> rows = new HashMap<>();
    attempts.forEach(
        each -> rows.put(key(channel, each.delivery().hook(), "attempt#" + each.position()), each));
    retries.forEach(each -> rows.put(keyOf(channel, each), each));
    table.putAll(rows);
    taken.stream()
        .map(each -> keyOf(channel, each))
        .filter(key -> !rows.containsKey(key))
        .forEach(table::delete);
  }

  /**
   * Counts a round. The count of those that wait drifts when a write is repeated.
   *
   * @param waiting the true one, if the round has seen the whole backlog
   */
  void count(ChannelId channel, String hook, long delivered, long dropped, OptionalLong waiting) {
    CounterItem counters = counters(channel, hook);
    long counted =
        number(
            add(
                counters,
                Map.of(DELIVERED, delivered, DROPPED, dropped, WAITING, -delivered - dropped)),
            WAITING);
    if (counted != waiting.orElse(counted)) {
      add(counters, Map.of(WAITING, waiting.orElse(counted) - counted));
    }
  }

  ReceiverState state(ChannelId channel, String hook) {
    return table
        .find(key(channel, hook, "state"), ReceiverState.class)
        .orElse(ReceiverState.fresh(channel, hook));
  }

  /** Stores it, and sees to its next round. */
  void save(ReceiverState state) {
    table.put(key(state.channel(), state.hook(), "state"), state);
    Optional.ofNullable(state.nextRound())
        .ifPresent(time -> queue.wakeAt(state.channel(), state.hook(), time));
  }

  /** Its deliveries and attempts expire by themselves. */
  void forget(ChannelId channel, String hook) {
    Stream.of("state", "counts").forEach(name -> table.delete(key(channel, hook, name)));
  }

  private void add(ChannelId channel, String hook, List<HookDelivery> deliveries) {
    CounterItem counters = counters(channel, hook);
    long waiting = number(add(counters, Map.of(WAITING, (long) deliveries.size())), WAITING);
    long over = Math.min(deliveries.size(), Math.max(0, waiting - MAX_BACKLOG));
    if (over > 0) {
      add(counters, Map.of(WAITING, -over, DROPPED, over));
    }
    table.putAll(
        deliveries.stream()
            .limit(deliveries.size() - over)
            .collect(toMap(each -> keyOf(channel, each), each -> each, (one, again) -> again)));
    queue.wake(channel, hook, false);
  }

  private static Map<String, String> add(CounterItem counters, Map<String, Long> amounts) {
    return counters.change(amounts, Map.of(), List.of());
  }

  private static long number(Map<String, String> counters, String name) {
    return Long.parseLong(counters.getOrDefault(name, "0"));
  }

  private CounterItem counters(ChannelId channel, String hook) {
    return table.counterItem(key(channel, hook, "counts"));
  }

  private static Key keyOf(ChannelId channel, HookDelivery delivery) {
    return key(
        channel, delivery.hook(), "waiting#" + Key.sortable(delivery.due()) + "#" + delivery.id());
  }

  private static Key key(ChannelId channel, String hook, String name) {
    return Key.of(channel, "hook#" + hook + "#" + name);
  }
}
