package dev.kickstand.simulator.twitch;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An event on its way to the subscriptions whose condition names this target. */
record Payload(EventKind kind, String target, ObjectNode event) {
  /** Takes names and values in turn, and adds the broadcaster. */
  static Payload of(EventKind kind, Account channel, @Nullable Object... fields) {
    return new Payload(
        kind,
        channel.id,
        Wire.object("broadcaster_user", channel.user()).setAll(Wire.object(fields)));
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
