package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Format;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Chat has a queue of its own, so that waiting for a platform's limits never delays moderation. */
public final class Outbox {
  /** Twenty full messages. More is a mistake, and would hold up the channel's chat for long. */
  private static final int MAX_CHARS = 10_000;

  private final FifoQueue queue;
  private final Clock clock;

  public Outbox(FifoQueue queue, Clock clock) {
    this.queue = queue;
    this.clock = clock;
  }

  public void post(
      String id, String eventId, ChannelId channel, String text, @Nullable String replyTo) {
    if (text.length() > MAX_CHARS) {
      throw new IllegalArgumentException(
          "a chat line is at most " + MAX_CHARS + " characters, not " + text.length());
    }
    Line line = new Line(Format.VERSION, id, eventId, channel, text, replyTo, clock.instant());
    queue.send(channel.toString(), id, Json.OWN.write(line));
  }
}
