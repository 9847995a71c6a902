package dev.kickstand.handler;

import dev.kickstand.Internal;
import dev.kickstand.Platform;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The handlers of a stack, in the order they run. Subscriptions and scopes follow from them. */
public final class App {
  private final Map<String, Registration<?>> byName = new LinkedHashMap<>();
  private @Nullable RelayRules relayRules;

  /**
   * Runs a handler on every event of a type.
   *
   * @param name unique, and part of the record of what has run, so keep it across deployments
   */
  public <E extends Event> Registration<E> on(Class<E> type, String name, Handler<E> handler) {
    return on(type, name, (event, channel) -> true, handler);
  }

  /** Runs a handler on the events of a type that pass a filter. */
  public <E extends Event> Registration<E> on(
      Class<E> type, String name, Filter<E> filter, Handler<E> handler) {
    return add(new Registration<>(type, name, null, filter, handler));
  }

  /** Runs a handler on one platform's own event type, such as one that has no common form. */
  public Registration<Event> on(
      Platform platform, String type, String name, Handler<Event> handler) {
    Filter<Event> ofType =
        (event, channel) ->
            event.channel().platform() == platform && event.origin().type().equals(type);
    return add(
        new Registration<>(
            Event.class, name, new Registration.PlatformType(platform, type), ofType, handler));
  }

  /**
   * Turns on the relays that the stack's channels have set up. A line is relayed after every
   * handler has had it, unless one called {@link Channel#stopHere}.
   */
  public void relayChat(RelayRules rules) {
    // It never runs. It stands for the relays where subscriptions and scopes are worked out.
    on(ChatMessage.class, "relay", (line, channel) -> false, (line, channel) -> {})
        .wants(Permission.CHAT);
    relayRules = rules;
  }

  @Internal
  public Optional<RelayRules> relayRules() {
    return Optional.ofNullable(relayRules);
  }

  @Internal
  public List<Registration<?>> registrations() {
    return List.copyOf(byName.values());
  }

  private <E extends Event> Registration<E> add(Registration<E> registration) {
    if (byName.putIfAbsent(registration.name(), registration) != null) {
      throw new IllegalArgumentException("two handlers are named '" + registration.name() + "'");
    }
    return registration;
  }
}
