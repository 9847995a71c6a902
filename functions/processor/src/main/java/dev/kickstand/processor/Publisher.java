package dev.kickstand.processor;

import dev.kickstand.aws.Aws;
import dev.kickstand.cache.Lazy;
import dev.kickstand.event.Event;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Registration;
import dev.kickstand.hook.EventJson;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.util.Set;
import java.util.function.Supplier;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.eventbridge.model.PutEventsRequestEntry;
import software.amazon.awssdk.services.eventbridge.model.PutEventsResponse;
import software.amazon.awssdk.services.eventbridge.model.PutEventsResultEntry;

/** Publishes events to EventBridge, as a handler: so it is claimed, retried and parked like one. */
final class Publisher {
  /**
   * The lower of the two limits that EventBridge has had, less room for the entry's other fields.
   */
  private static final int MAX_DETAIL_BYTES = 255_000;

  private final Supplier<EventBridgeClient> client;
  private final String bus;

  Publisher(Aws aws, String bus) {
    this.client = new Lazy<>(() -> aws.build(EventBridgeClient.builder()));
    this.bus = bus;
  }

  /** In an app of its own, since in the real one it would subscribe to every type there is. */
  Registration<Event> registration() {
    return new App()
        .on(
            Event.class,
            "kickstand.event-bus",
            (event, channel) -> !(event instanceof Tick),
            (event, channel) -> publish(event))
        .evenWhenLate()
        // Or each event would be stored by itself, and moderation would fall behind a wave.
        .batched((event, channel) -> Set.of());
  }

  /** PutEvents answers 200 even when it did not take the entry. */
  private void publish(Event event) throws IOException {
    PutEventsResponse response = client.get().putEvents(put -> put.entries(entry(event)));
    for (PutEventsResultEntry result : response.entries()) {
      if (result.errorCode() != null) {
        throw new IOException(
            "EventBridge did not take the event: "
                + result.errorCode()
                + ", "
                + result.errorMessage());
      }
    }
  }

  private PutEventsRequestEntry entry(Event event) {
    return PutEventsRequestEntry.builder()
        .eventBusName(bus)
        .source(EventJson.SOURCE)
        .detailType(EventJson.typeOf(event))
        .time(event.at())
        .detail(Json.WIRE.write(EventJson.detail(event, MAX_DETAIL_BYTES)))
        .build();
  }
}
