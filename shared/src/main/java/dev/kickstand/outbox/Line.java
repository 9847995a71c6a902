package dev.kickstand.outbox;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.store.Format;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something to say, as it is queued.
 *
 * @param id the same each time that a handler is retried
 * @param eventId the event that led to it
 */
public record Line(
    int v,
    String id,
    String eventId,
    ChannelId channel,
    String text,
    @Nullable String replyTo,
    Instant queuedAt) {
  /**
   * Reads a queue message.
   *
   * @throws MalformedJsonException if it is not a line that this release knows
   */
  static Line parse(String message) {
    JsonNode json = Json.OWN.tree(message);
    Format.check(json.path("v").asInt(), "the message");
    return Json.OWN.read(json, Line.class);
  }
}
