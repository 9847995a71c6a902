package dev.kickstand.outbox;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.ChannelId;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.store.Format;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something to say, as it is queued.
 *
 * @param id the same each time that a handler is retried
 * @param eventId the event that led to it
 * @param addressee who wrote the line that it answers
 * @param lifetime how long it is worth posting; null for the longest
 */
public record OutboxLine(
    int v,
    String id,
    String eventId,
    ChannelId channel,
    String text,
    @Nullable String replyTo,
    @Nullable String addressee,
    Instant queuedAt,
    @Nullable Duration lifetime) {

  /** A line this late would only puzzle people. */
  public static final Duration LONGEST_LIFE = Duration.ofMinutes(10);

  /** Twenty full messages. More is a mistake, and would hold up the channel's chat for long. */
  private static final int MAX_CHARS = 10_000;

  public OutboxLine {
    if (text.length() > MAX_CHARS) {
      throw new IllegalArgumentException(
          "a chat line is at most " + MAX_CHARS + " characters, not " + text.length());
    }
    lifetime = lifetime == null || lifetime.compareTo(LONGEST_LIFE) >= 0 ? null : lifetime;
  }

  ChatApi.@Nullable Parent parent() {
    return replyTo == null ? null : new ChatApi.Parent(replyTo, requireNonNullElse(addressee, ""));
  }

  Instant dropAt() {
    return queuedAt.plus(requireNonNullElse(lifetime, LONGEST_LIFE));
  }

  String whyDropped() {
    return "it could not be posted within "
        + (lifetime == null ? "ten minutes" : lifetime.toSeconds() + " seconds");
  }

  /**
   * Reads a queue message.
   *
   * @throws MalformedJsonException if it is not a line that this release knows
   */
  static OutboxLine parse(String message) {
    return Json.OWN.read(Format.message(message), OutboxLine.class);
  }
}
