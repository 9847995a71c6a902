package dev.kickstand.simulator.twitch;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.simulator.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An event on its way to the subscriptions whose condition names this target. */
record Payload(EventKind kind, String target, ObjectNode event) {
  /** An event in a channel, which so far names only its broadcaster. */
  static Payload of(EventKind kind, Account channel) {
    return new Payload(kind, channel.id, JsonObject.of("broadcaster_user", channel.user()));
  }

  /** Sets a field of the event. */
  Payload and(String name, @Nullable Object value) {
    event.setAll(JsonObject.of(name, value));
    return this;
  }

  boolean isFor(Subscription subscription) {
    return subscription.type().equals(kind.type())
        && target.equals(subscription.condition().get(kind.condition().get(0)));
  }

  /** A subscription that would get this event, for when none does. */
  Subscription sample(String callback, String secret, Instant now) {
    return new Subscription(
        Wire.newId(),
        Subscription.ENABLED,
        kind.type(),
        kind.version(),
        kind.condition().stream().collect(toMap(name -> name, name -> target)),
        callback,
        secret,
        "",
        0,
        now);
  }
}
