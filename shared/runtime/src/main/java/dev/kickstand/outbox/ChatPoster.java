package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breaker;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.cache.Lazy;
import dev.kickstand.config.ConfigException;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.PostJournal.Attempt;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.queue.Progress;
import dev.kickstand.store.Row;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * Posts one chat message, at most once.
 *
 * @param deadline it waits for a slot only while this leaves room for the call
 */
public record ChatPoster(
    PostJournal journal,
    ChatRateLimiter rateLimiter,
    Breakers breakers,
    SlowSlot slot,
    OwnLineStore ownLines,
    Deadline deadline) {

  /** A longer wait is spent in the queue, where it is free. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

  /** Sleeping longer than this keeps the worker from other channels, and so needs a slot. */
  private static final Duration BRIEF_PAUSE = Duration.ofMillis(300);

  /** Kick publishes no limit, so replies go at full speed until a 429, and then this far apart. */
  private static final Duration GAP_AFTER_429 = Duration.ofSeconds(1);

  /** The platforms do not say how long slow mode makes one wait. */
  private static final Duration SLOW_MODE_RETRY = Duration.ofSeconds(2);

  /** What chat clients add to get a repeated line past Twitch. It does not show. */
  private static final String REPEAT_MARK = " \u034F";

  /** One message, under an id that is the same on every try. */
  public record Message(
      String id,
      ChannelId channel,
      String text,
      ChatApi.@Nullable Parent replyTo,
      @Nullable String eventId) {}

  /** What became of a message. */
  public sealed interface Outcome {}

  /** It is in the chat, by this try or an earlier one. */
  public record Posted() implements Outcome {}

  /** It has been counted as dropped, and will never be sent. */
  public record Dropped(String reason) implements Outcome {}

  /** It was not sent, and should be tried again. */
  public record Deferred(Duration delay) implements Outcome {}

  public Outcome post(
      Message message, SpeakerChoice speaker, List<ChatApi.RateLimit> rateLimits, Log log) {
    Optional<Row<Attempt>> earlier = journal.find(message);
    if (earlier.filter(row -> row.value().state() != PostJournal.State.UNSENT).isPresent()) {
      return giveUp(List.of(message), "the sender stopped while posting it", log);
    }
    Breaker breaker = breakerOf(message.channel(), speaker);
    if (breaker.ask() instanceof Breaker.Wait wait) {
      return new Deferred(wait.delay());
    }
    List<ChatApi.RateLimit> limits = new ArrayList<>(rateLimits);
    if (breaker.slowed()) {
      limits.add(new ChatApi.RateLimit("slowed:" + message.channel(), 1, GAP_AFTER_429));
    }
    ChatRateLimiter.Answer answer = rateLimiter.book(limits);
    while (answer instanceof ChatRateLimiter.Full full) {
      if (!sleep(full.delay())) {
        breaker.releasePermit();
        return new Deferred(full.delay());
      }
      answer = rateLimiter.book(limits);
    }
    try {
      return send(message, speaker, breaker, earlier, log);
    } finally {
      rateLimiter.settle((ChatRateLimiter.Booked) answer);
    }
  }

  /** Counts one channel's messages as dropped, unless they have been sent or counted before. */
  public Outcome giveUp(List<Message> messages, String reason, Log log) {
    return journal.drop(messages, reason, log) ? new Posted() : new Dropped(reason);
  }

  /** What has been keeping the channel's lines waiting, if that is known. */
  Optional<String> reasonForDelay(ChannelId channel, SpeakerChoice speaker) {
    return breakerOf(channel, speaker)
        .lastFailure()
        .or(
            () ->
                speaker
                    .status()
                    .filter(status -> status.state() == SpeakerChoice.State.SLOW_MODE)
                    .map(status -> "slow mode, or another chat mode (" + status.reason() + ")"));
  }

  private boolean sleep(Duration wait) {
    Deadline sleepDeadline = deadline.less(Transport.TIMEOUT);
    return wait.compareTo(LONGEST_PAUSE) <= 0
        && sleepDeadline.allows(wait)
        && (wait.compareTo(BRIEF_PAUSE) <= 0 || slot.tryAcquire())
        && Backoff.pause(wait, sleepDeadline);
  }

  private Breaker breakerOf(ChannelId channel, SpeakerChoice speaker) {
    String name =
        speaker
            .chat()
            .authorId(channel)
            .map(id -> id.equals(channel.userId()) ? "the streamer" : "the bot account")
            .orElse("the app's bot");
    return breakers.of(channel, "chat as " + name);
  }

  private Outcome send(
      Message message,
      SpeakerChoice speaker,
      Breaker breaker,
      Optional<Row<Attempt>> earlier,
      Log log) {
    ChannelId channel = message.channel();
    ChatApi chat = speaker.chat();
    Optional<String> author = chat.authorId(channel);
    int tries = earlier.map(row -> row.value().tries()).orElse(0) + 1;
    boolean repeat = earlier.filter(row -> row.value().repeat()).isPresent();
    Lazy<Row<Attempt>> entry = new Lazy<>(() -> journal.begin(message, earlier, tries));
    Deque<OwnLineFingerprints.Sent> announced = new ArrayDeque<>();
    Consumer<String> announce =
        text -> {
          ownLines.announce(channel, author, text, message.eventId()).ifPresent(announced::add);
          // At the last moment, because a function that dies after this costs the line.
          entry.get();
        };
    String text = repeat ? message.text() + REPEAT_MARK : message.text();
    String messageId;
    try {
      messageId =
          breaker.callCounting401(() -> chat.send(channel, text, message.replyTo(), announce));
    } catch (SdkException | ConfigException unsent) {
      // Our own stores and settings are used only before a call or after a refusal, so it is
      // unsent.
      journal.unsent(message, tries, repeat);
      return deferred(backoff(breaker, tries), unsent, log);
    } catch (ApiException.OutcomeUnknown unknown) {
      Outcome outcome =
          giveUp(
              List.of(message),
              "not repeated, since it may have been posted: " + Log.describe(unknown),
              log);
      speaker.failed(chat.causeOf(unknown), unknown);
      return outcome;
    } catch (ApiException failure) {
      ChatApi.Cause cause = chat.causeOf(failure);
      boolean marked = repeat || cause == ChatApi.Cause.DUPLICATE;
      journal.unsent(message, tries, marked);
      if (speaker.failed(cause, failure) || (marked && !repeat && chat.fits(text + REPEAT_MARK))) {
        return deferred(Duration.ZERO, failure, log);
      } else if (cause == ChatApi.Cause.SLOW_MODE) {
        return deferred(SLOW_MODE_RETRY.plusSeconds(tries / 5), failure, log);
      }
      return failure instanceof ApiException.TryLater || failure.status() == 401
          ? deferred(backoff(breaker, tries), failure, log)
          : giveUp(List.of(message), Log.describe(failure), log);
    }
    log.with("messageId", messageId).info("posted to chat");
    journal.posted(message, tries);
    if (!announced.isEmpty() && !messageId.isEmpty()) {
      ownLines.confirm(channel, announced.getLast(), messageId);
    }
    speaker.posted();
    return new Posted();
  }

  private static Duration backoff(Breaker breaker, int tries) {
    return breaker.pause().map(Breaker.Wait::delay).orElse(Progress.afterFailure(tries).delay());
  }

  private static Outcome deferred(Duration delay, RuntimeException why, Log log) {
    log.warn("a chat line was not taken, and will be sent again", why);
    return new Deferred(delay);
  }
}
