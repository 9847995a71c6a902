package dev.kickstand.outbox;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breaker;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.config.ConfigException;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.queue.Progress;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import dev.kickstand.work.Lazy;
import dev.kickstand.work.SlowSlot;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/** Posts one chat message at most once. Platforms have no idempotency key, so we keep the book. */
public final class Poster {
  /** Well past the age at which a line is dropped anyway, and past a replay of its event. */
  private static final Duration REMEMBER = Duration.ofDays(15);

  /** A longer wait is spent in the queue, where it is free. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

  /** Sleeping longer than this keeps the worker from other channels, and so needs a slot. */
  private static final Duration BRIEF_PAUSE = Duration.ofMillis(300);

  /** Kick publishes no limit, so replies go at full speed until a 429, and then this far apart. */
  private static final Duration GAP_AFTER_429 = Duration.ofSeconds(1);

  private final Table book;
  private final Pacer pacer;
  private final Breakers breakers;
  private final SlowSlot slot;
  private final OwnLines ownLines;
  private final Drops drops;
  private final Clock clock;
  private final Deadline deadline;

  private enum State {
    /** Found by a later try, this means that the function died during the call. */
    SENDING,
    /** The platform certainly did not take it. */
    UNSENT,
    POSTED,
    DROPPED
  }

  private record Attempt(State state, int tries, Instant expiresAt) implements Stored {}

  /** One message, under an id that is the same on every try. */
  public record Message(
      String id,
      ChannelId channel,
      String text,
      @Nullable String replyTo,
      @Nullable String eventId) {}

  /** What became of a message. */
  public sealed interface Outcome {}

  /** It is in the chat, by this try or an earlier one. */
  public record Posted() implements Outcome {}

  /** It has been counted as dropped, and will never be sent. */
  public record Dropped(String reason) implements Outcome {}

  /** It was not sent, and should be tried again. */
  public record Deferred(Duration delay) implements Outcome {}

  /** It waits for a slot only while the deadline leaves room for the call. */
  public Poster(
      Table book,
      Pacer pacer,
      Breakers breakers,
      SlowSlot slot,
      OwnLines ownLines,
      Drops drops,
      Clock clock,
      Deadline deadline) {
    this.book = book;
    this.pacer = pacer;
    this.breakers = breakers;
    this.slot = slot;
    this.ownLines = ownLines;
    this.drops = drops;
    this.clock = clock;
    this.deadline = deadline;
  }

  public Outcome post(Message message, ChatApi chat, List<ChatApi.Pace> paces, Log log) {
    Optional<Row<Attempt>> earlier = book.get(key(message), Attempt.class);
    State state = earlier.map(row -> row.value().state()).orElse(State.UNSENT);
    if (state != State.UNSENT) {
      return giveUp(message, "the sender stopped while posting it", log);
    }

    Optional<String> author = chat.authorId(message.channel());
    Breaker breaker =
        breakers.of(message.channel(), "chat as " + speaker(message.channel(), author));
    if (breaker.ask() instanceof Breaker.Wait wait) {
      return new Deferred(wait.delay());
    }
    List<ChatApi.Pace> limits = new ArrayList<>(paces);
    if (breaker.slowed()) {
      limits.add(new ChatApi.Pace("slowed:" + message.channel(), 1, GAP_AFTER_429));
    }
    Pacer.Answer answer = pacer.book(limits);
    while (answer instanceof Pacer.Full full) {
      if (!sleep(full.delay())) {
        breaker.forgo();
        return new Deferred(full.delay());
      }
      answer = pacer.book(limits);
    }
    try {
      return send(message, chat, author, breaker, earlier, log);
    } finally {
      pacer.settle((Pacer.Booked) answer);
    }
  }

  /** Counts the message as dropped, unless it has been sent or counted before. */
  public Outcome giveUp(Message message, String reason, Log log) {
    State state = book.find(key(message), Attempt.class).map(Attempt::state).orElse(State.UNSENT);
    if (state == State.POSTED) {
      return new Posted();
    }
    if (state != State.DROPPED) {
      drops.count(message.channel(), reason, log);
      book.put(key(message), attempt(State.DROPPED, 0));
    }
    return new Dropped(reason);
  }

  /** Like {@link #giveUp}, for one channel's messages in three calls. */
  void giveUpAll(List<Message> messages, String reason, Log log) {
    Rows attempts = book.getAll(messages.stream().map(Poster::key).collect(toSet()));
    List<Message> fresh =
        messages.stream()
            .distinct()
            .filter(
                message ->
                    attempts
                        .find(key(message), Attempt.class)
                        .filter(
                            known ->
                                known.state() == State.POSTED || known.state() == State.DROPPED)
                        .isEmpty())
            .toList();
    if (!fresh.isEmpty()) {
      ChannelId channel = fresh.get(0).channel();
      drops.count(
          channel,
          reason,
          fresh.stream()
              .map(message -> log.with("eventId", message.eventId()).with("channel", channel))
              .toList());
      book.putAll(
          fresh.stream()
              .map(Poster::key)
              .distinct()
              .collect(toMap(key -> key, key -> attempt(State.DROPPED, 0))));
    }
  }

  private boolean sleep(Duration wait) {
    Deadline room = deadline.less(Transport.TIMEOUT);
    return wait.compareTo(LONGEST_PAUSE) <= 0
        && room.allows(wait)
        && (wait.compareTo(BRIEF_PAUSE) <= 0 || slot.tryAcquire())
        && Backoff.pause(wait, room);
  }

  private static String speaker(ChannelId channel, Optional<String> author) {
    return author
        .map(id -> id.equals(channel.userId()) ? "the streamer" : "the bot account")
        .orElse("the app's bot");
  }

  private Outcome send(
      Message message,
      ChatApi chat,
      Optional<String> author,
      Breaker breaker,
      Optional<Row<Attempt>> earlier,
      Log log) {
    ChannelId channel = message.channel();
    int tries = earlier.map(row -> row.value().tries()).orElse(0) + 1;
    Lazy<Row<Attempt>> entry =
        new Lazy<>(
            () ->
                book.swap(key(message), earlier, attempt(State.SENDING, tries))
                    .orElseThrow(
                        () -> new ConcurrentModificationException("another sender has it")));
    Deque<Echoes.Sent> announced = new ArrayDeque<>();
    String messageId;
    try {
      messageId =
          breaker.call(
              () ->
                  chat.send(
                      channel,
                      message.text(),
                      message.replyTo(),
                      text -> {
                        ownLines
                            .announce(channel, author, text, message.eventId())
                            .ifPresent(announced::add);
                        // At the last moment, because a function that dies after this costs the
                        // line.
                        entry.get();
                      }));
    } catch (ApiException.TryLater | SdkException | ConfigException unsent) {
      // Our own stores and settings are used only before a call, so these too prove it unsent.
      log.warn("a chat line was not taken, and will be sent again", unsent);
      book.put(key(message), attempt(State.UNSENT, tries));
      return new Deferred(
          breaker.pause().map(Breaker.Wait::delay).orElse(Progress.afterFailure(tries).delay()));
    } catch (ApiException.OutcomeUnknown unknown) {
      return giveUp(
          message, "not repeated, since it may have been posted: " + Log.describe(unknown), log);
    } catch (ApiException refused) {
      return giveUp(message, Log.describe(refused), log);
    }
    log.with("messageId", messageId).info("posted to chat");
    book.put(key(message), attempt(State.POSTED, tries));
    if (!announced.isEmpty() && !messageId.isEmpty()) {
      ownLines.confirm(channel, announced.getLast(), messageId);
    }
    return new Posted();
  }

  private Attempt attempt(State state, int tries) {
    return new Attempt(state, tries, clock.instant().plus(REMEMBER));
  }

  private static Key key(Message message) {
    return new Key("message#" + message.id(), "attempt");
  }
}
