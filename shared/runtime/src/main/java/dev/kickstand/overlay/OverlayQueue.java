package dev.kickstand.overlay;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Page;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands messages to the sender, in a group that no chat line waits in. */
public record OverlayQueue(FifoQueue outbox) {
  private static final String GROUP = "/overlay";
  private static final int MESSAGES_A_PUSH = 10;

  /**
   * What is queued.
   *
   * @param connection the one page that it answers; null for all that watch
   */
  record Push(
      int v, ChannelId channel, @Nullable String connection, List<OverlayMessage> messages) {}

  public static boolean isGroup(String group) {
    return group.endsWith(GROUP);
  }

  public void broadcast(ChannelId channel, List<OverlayMessage> messages) {
    push(channel, null, messages);
  }

  void push(ChannelId channel, @Nullable String connection, List<OverlayMessage> messages) {
    outbox.sendAll(
        Page.batches(messages, MESSAGES_A_PUSH).stream()
            .map(some -> Json.OWN.write(new Push(Format.VERSION, channel, connection, some)))
            .map(body -> new FifoQueue.Outgoing(channel + GROUP, Ids.random(), body))
            .toList());
  }
}
