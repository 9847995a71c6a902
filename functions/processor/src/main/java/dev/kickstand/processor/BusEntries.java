package dev.kickstand.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.json.Json;
import java.util.List;
import software.amazon.awssdk.services.eventbridge.model.PutEventsRequestEntry;

/** An event as it is published. docs/event-bus.md describes the shape, which others rely on. */
final class BusEntries {
  private static final int VERSION = 1;

  /**
   * The lower of the two limits that EventBridge has had, less room for the entry's other fields.
   */
  private static final int MAX_DETAIL_BYTES = 255_000;

  private BusEntries() {}

  static PutEventsRequestEntry of(Event event, String bus) {
    return PutEventsRequestEntry.builder()
        .eventBusName(bus)
        .source("kickstand")
        .detailType(event.getClass().getSimpleName())
        .time(event.at())
        .detail(within(detail(event)))
        .build();
  }

  private static ObjectNode detail(Event event) {
    ObjectNode data = (ObjectNode) Json.OWN.toTree(event);
    data.remove("origin");
    if (event instanceof ChatMessage line) {
      data.put("text", line.text());
    }
    ObjectNode detail =
        Json.OWN
            .object()
            .put("version", VERSION)
            .put("id", event.id())
            .put("platform", event.channel().platform().key())
            .put("channel", event.channel().toString())
            .put("at", event.at().toString())
            .put("platformType", event.origin().type());
    detail.set("data", data);
    detail.set("payload", Json.WIRE.tree(event.origin().json()));
    return detail;
  }

  /** A refused entry would be parked, and refused again at every replay. So the bulk gives way. */
  private static String within(ObjectNode detail) {
    // WIRE leaves text unescaped, which takes a third of the bytes.
    String json = Json.WIRE.write(detail);
    for (String part : List.of("payload", "data")) {
      if (json.getBytes(UTF_8).length > MAX_DETAIL_BYTES) {
        detail.remove(part);
        detail.withArrayProperty("omitted").add(part);
        json = Json.WIRE.write(detail);
      }
    }
    return json;
  }
}
