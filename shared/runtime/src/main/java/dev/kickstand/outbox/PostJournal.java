package dev.kickstand.outbox;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.log.Log;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What has become of each chat message. Platforms have no idempotency key, so this stands in for
 * one.
 */
public record PostJournal(Table table, DroppedLineCounter drops, Clock clock) {
  /** Well past the age at which a line is dropped anyway, and past a replay of its event. */
  private static final Duration RETENTION = Duration.ofDays(15);

  enum State {
    /** Found by a later try, this means that the function died during the call. */
    SENDING,
    /** The platform certainly did not take it. */
    UNSENT,
    POSTED,
    DROPPED
  }

  /** It is a repeat once the platform has refused it as the same as the line before. */
  record Attempt(State state, int tries, boolean repeat, Instant expiresAt) implements Stored {
    boolean isFinal() {
      return state == State.POSTED || state == State.DROPPED;
    }
  }

  Optional<Row<Attempt>> find(ChatPoster.Message message) {
    return table.get(key(message), Attempt.class);
  }

  Row<Attempt> begin(ChatPoster.Message message, Optional<Row<Attempt>> earlier, int tries) {
    return table
        .swap(key(message), earlier, attempt(State.SENDING, tries, false))
        .orElseThrow(() -> new ConcurrentModificationException("another sender has it"));
  }

  void unsent(ChatPoster.Message message, int tries, boolean repeat) {
    table.put(key(message), attempt(State.UNSENT, tries, repeat));
  }

  void posted(ChatPoster.Message message, int tries) {
    table.put(key(message), attempt(State.POSTED, tries, false));
  }

  /**
   * Counts one channel's messages as dropped, but for those sent or counted before. Returns whether
   * any was sent.
   */
  boolean drop(List<ChatPoster.Message> messages, String reason, Log log) {
    Rows rows = table.getAll(messages.stream().map(PostJournal::key).collect(toSet()));
    Function<ChatPoster.Message, Optional<Attempt>> known =
        message -> rows.find(key(message), Attempt.class);
    List<ChatPoster.Message> fresh =
        messages.stream()
            .distinct()
            .filter(message -> known.apply(message).filter(Attempt::isFinal).isEmpty())
            .toList();
    if (!fresh.isEmpty()) {
      ChannelId channel = fresh.get(0).channel();
      drops.count(
          channel,
          reason,
          fresh.stream()
              .map(message -> log.with("eventId", message.eventId()).with("channel", channel))
              .toList());
      table.putAll(
          fresh.stream()
              .map(PostJournal::key)
              .distinct()
              .collect(toMap(key -> key, key -> attempt(State.DROPPED, 0, false))));
    }
    return messages.stream()
        .flatMap(message -> known.apply(message).stream())
        .anyMatch(attempt -> attempt.state() == State.POSTED);
  }

  private Attempt attempt(State state, int tries, boolean repeat) {
    return new Attempt(state, tries, repeat, clock.instant().plus(RETENTION));
  }

  private static Key key(ChatPoster.Message message) {
    return new Key("message#" + message.id(), "attempt");
  }
}
