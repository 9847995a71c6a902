package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Origin;
import dev.kickstand.json.MalformedJsonException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A verified event, in the form that is queued.
 *
 * @param eventId from {@link Ids#of}: the same for every delivery of the event, and for no other
 * @param channel null if the body names none
 * @param sentAt the time that the platform signed
 */
public record VerifiedEvent(
    String eventId,
    Platform platform,
    @Nullable ChannelId channel,
    Topic topic,
    String deliveryId,
    Instant sentAt,
    String body) {
  /** For the event in its common form. */
  public Origin origin(Instant happenedAt, String json) {
    if (channel == null) {
      throw new MalformedJsonException("the body names no broadcaster");
    }
    return new Origin(eventId, channel, happenedAt, topic.type(), json);
  }
}
