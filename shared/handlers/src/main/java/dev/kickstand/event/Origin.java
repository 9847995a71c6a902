package dev.kickstand.event;

import dev.kickstand.ChannelId;
import dev.kickstand.json.Json;
import java.time.Instant;

/**
 * Where an event came from.
 *
 * @param type the platform's name for it, such as {@code chat.message.sent}
 * @param json the platform's own event, with every field that it sent
 */
public record Origin(String id, ChannelId channel, Instant at, String type, String json) {

  /** The platform's own event, as one of Kickstand's platform records or as a record of yours. */
  public <T> T payload(Class<T> shape) {
    return Json.WIRE.read(json, shape);
  }
}
