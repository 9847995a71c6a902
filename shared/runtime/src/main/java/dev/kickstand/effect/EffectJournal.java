package dev.kickstand.effect;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.Effects;
import dev.kickstand.store.Key;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What has become of one channel's effects, and the order of each account's penalties. One call
 * reads what a batch needs, and one writes what it changed. For one thread.
 */
public final class EffectJournal {
  /** A day longer than an event can stay parked. */
  private static final Duration RETENTION = Duration.ofDays(15);

  private final Table table;
  private final ChannelId channel;
  private final Clock clock;
  private final Map<Key, Rows> read = new HashMap<>();
  private final Map<Key, Stored> changed = new HashMap<>();
  private final Map<Key, Stored> unsaved = new HashMap<>();

  enum State {
    RETRYING,
    DONE,
    FAILED
  }

  /**
   * An effect that has been tried or put off.
   *
   * @param after the penalty that a retry must wait for
   * @param replay the replay that this belongs to
   */
  record Entry(
      State state, int attempts, @Nullable String after, @Nullable String replay, Instant expiresAt)
      implements Stored {}

  /**
   * An account's penalties.
   *
   * @param last the latest in the queue's order, if that had to be retried
   * @param decided when each kind was last decided
   */
  private record Order(@Nullable String last, Map<Effect.Kind, Instant> decided, Instant expiresAt)
      implements Stored {}

  /** A row of its own, because a retry's worker writes it too. */
  private record Penalized(Instant at, Instant expiresAt) implements Stored {}

  public EffectJournal(Table table, ChannelId channel, Clock clock) {
    this.table = table;
    this.channel = channel;
    this.clock = clock;
  }

  /** The row that {@link #lastPenalty} goes by, for a caller that reads it beside its own. */
  public Key penalizedKey(String userId) {
    return new Key("account#" + channel + "#" + userId, "penalized");
  }

  public void fill(Set<Key> keys, Rows rows) {
    keys.forEach(key -> read.put(key, rows));
  }

  /** See {@link Effects#lastPenalty}. */
  public Optional<Instant> lastPenalty(String userId) {
    return find(penalizedKey(userId), Penalized.class).map(Penalized::at);
  }

  void load(List<Effect> effects) {
    Set<Key> keys = new HashSet<>();
    for (Effect effect : effects) {
      keys.add(key(effect.id()));
      if (effect.kind().isPenalty()) {
        keys.add(orderKey(effect));
      }
    }
    fill(keys, table.getAll(keys));
  }

  /** A replay starts afresh, unless the effect was carried out after all. */
  Optional<Entry> entry(Effect effect, @Nullable String replay) {
    return find(key(effect.id()), Entry.class)
        .filter(
            entry ->
                entry.state() == State.DONE || replay == null || replay.equals(entry.replay()));
  }

  boolean isRetrying(String effectId) {
    return find(key(effectId), Entry.class)
        .filter(entry -> entry.state() == State.RETRYING)
        .isPresent();
  }

  /** The account's previous penalty, if that is still being retried. */
  Optional<String> unfinishedBefore(Effect effect) {
    return order(effect)
        .map(Order::last)
        .filter(last -> !last.equals(effect.id()) && isRetrying(last));
  }

  /** Whether a later decision about the account makes it wrong to replay this one. */
  boolean isSuperseded(Effect effect) {
    return order(effect).stream()
        .flatMap(order -> order.decided().entrySet().stream())
        .filter(other -> other.getValue().isAfter(effect.decidedAt()))
        .anyMatch(
            later -> !(effect.kind() == Effect.Kind.BAN && later.getKey() == Effect.Kind.TIMEOUT));
  }

  /** Gives a penalty its place behind the account's earlier ones. */
  void recordPenaltyOrder(Effect effect, boolean finished) {
    if (effect.kind().isPenalty()) {
      Map<Effect.Kind, Instant> decided =
          new TreeMap<>(order(effect).map(Order::decided).orElse(Map.of()));
      decided.merge(
          effect.kind(), effect.decidedAt(), BinaryOperator.maxBy(Comparator.naturalOrder()));
      put(orderKey(effect), new Order(finished ? null : effect.id(), decided, expiry()));
    }
  }

  void record(
      Effect effect, State state, int attempts, @Nullable String after, @Nullable String replay) {
    put(key(effect.id()), new Entry(state, attempts, after, replay, expiry()));
    if (state != State.RETRYING
        && (effect.kind() == Effect.Kind.TIMEOUT || effect.kind() == Effect.Kind.BAN)) {
      put(penalizedKey(effect.target()), new Penalized(clock.instant(), expiry()));
    }
  }

  void save() {
    table.putAll(unsaved);
    unsaved.clear();
  }

  private Optional<Order> order(Effect effect) {
    return effect.kind().isPenalty() ? find(orderKey(effect), Order.class) : Optional.empty();
  }

  private <T extends Stored> Optional<T> find(Key key, Class<T> type) {
    if (changed.containsKey(key)) {
      return Optional.of(type.cast(changed.get(key)));
    }
    return read.computeIfAbsent(key, unread -> table.getAll(Set.of(key))).find(key, type);
  }

  private void put(Key key, Stored value) {
    changed.put(key, value);
    unsaved.put(key, value);
  }

  private Instant expiry() {
    return clock.instant().plus(RETENTION);
  }

  private static Key key(String effectId) {
    return new Key("effect#" + effectId, "entry");
  }

  private Key orderKey(Effect effect) {
    return new Key("account#" + channel + "#" + effect.target(), "order");
  }
}
