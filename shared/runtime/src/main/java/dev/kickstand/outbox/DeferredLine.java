package dev.kickstand.outbox;

import static java.util.Objects.requireNonNull;

import dev.kickstand.channel.History;
import dev.kickstand.handler.DeferredMessage;
import java.time.Duration;
import java.time.Instant;

/**
 * A line whose text the sandbox has yet to work out, as it is queued.
 *
 * @param blank the line without that text
 * @param cause its place in the channel's history
 */
public record DeferredLine(int v, OutboxLine blank, DeferredMessage message, History.Entry cause) {
  /** As for the answer to any command. */
  public static final Duration LIFETIME = Duration.ofSeconds(30);

  private static final String GROUP = "/deferred/";

  public DeferredLine {
    requireNonNull(blank, "it holds no line");
    requireNonNull(message, "it holds no message");
    requireNonNull(cause, "it holds no cause");
  }

  public static boolean isGroup(String group) {
    return group.contains(GROUP);
  }

  /** Its own, so that nothing waits behind it. */
  String group() {
    return blank.channel() + GROUP + blank.id();
  }

  OutboxLine with(String text, Instant now) {
    return new OutboxLine(
        v,
        blank.id(),
        blank.eventId(),
        blank.channel(),
        text,
        blank.replyTo(),
        blank.addressee(),
        now,
        LIFETIME);
  }
}
