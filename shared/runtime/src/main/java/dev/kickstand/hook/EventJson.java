package dev.kickstand.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.ChannelId;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.json.Json;
import java.time.Instant;
import java.util.List;

/** An event as it is published. docs/event-bus.md describes the shape, which others rely on. */
public final class EventJson {
  public static final String SOURCE = "kickstand";
  private static final int VERSION = 1;
  private static final int MAX_HOOK_BYTES = 50_000;

  private EventJson() {}

  public static String typeOf(Event event) {
    return event.getClass().getSimpleName();
  }

  /** An entry that is too large would be refused at every replay. So the bulk gives way. */
  public static ObjectNode detail(Event event, int maxBytes) {
    ObjectNode data = (ObjectNode) Json.OWN.toTree(event);
    data.remove("origin");
    if (event instanceof ChatMessage line) {
      data.put("text", line.text());
    }
    ObjectNode detail =
        head(event.id(), event.channel(), event.at()).put("platformType", event.origin().type());
    detail.set("data", data);
    detail.set("payload", Json.WIRE.tree(event.origin().json()));
    for (String part : List.of("payload", "data")) {
      // WIRE leaves text unescaped, which takes a third of the bytes.
      if (Json.WIRE.write(detail).getBytes(UTF_8).length > maxBytes) {
        detail.remove(part);
        detail.withArrayProperty("omitted").add(part);
      }
    }
    return detail;
  }

  /** The whole, as a rule on the bus would get it. */
  public static String forHook(Event event) {
    return whole(typeOf(event), event.at(), detail(event, MAX_HOOK_BYTES));
  }

  static String ofTest(String id, ChannelId channel, Instant at) {
    return whole(HookDelivery.TEST, at, head(id, channel, at).set("data", Json.OWN.object()));
  }

  private static ObjectNode head(String id, ChannelId channel, Instant at) {
    return Json.OWN
        .object()
        .put("version", VERSION)
        .put("id", id)
        .put("platform", channel.platform().key())
        .put("channel", channel.toString())
        .put("at", at.toString());
  }

  private static String whole(String type, Instant at, ObjectNode detail) {
    return Json.WIRE.write(
        Json.OWN
            .object()
            .put("source", SOURCE)
            .put("detail-type", type)
            .put("time", at.toString())
            .set("detail", detail));
  }
}
