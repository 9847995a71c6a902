package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Format;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chat has a queue of its own, so that waiting for a platform's limits never delays moderation. */
public record Outbox(FifoQueue queue, Clock clock) {

  public void post(
      String id, String eventId, ChannelId channel, String text, @Nullable String replyTo) {
    postAll(
        List.of(
            new OutboxLine(
                Format.VERSION, id, eventId, channel, text, replyTo, null, clock.instant(), null)));
  }

  public void postAll(List<OutboxLine> lines) {
    queue.sendAll(
        lines.stream()
            .map(
                line ->
                    new FifoQueue.Outgoing(
                        line.channel().toString(), line.id(), Json.OWN.write(line)))
            .toList());
  }

  public void defer(List<DeferredLine> lines) {
    queue.sendAll(
        lines.stream()
            .map(
                line ->
                    new FifoQueue.Outgoing(
                        line.group(), "deferred-" + line.blank().id(), Json.OWN.write(line)))
            .toList());
  }
}
