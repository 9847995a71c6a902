package dev.kickstand.platform;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.kickstand.Platform;
import dev.kickstand.handler.App;
import dev.kickstand.handler.EventSubType;
import dev.kickstand.handler.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What an app's handlers need from one platform: subscriptions and OAuth scopes. */
public record AppRequirements(App app, Platform platform, EventCatalog catalog) {
  /** What to ask of an account that connects. */
  public Set<String> scopes(AccountRole role) {
    Set<String> scopes = new TreeSet<>(catalog.scopes(role));
    if (role == AccountRole.STREAMER) {
      app.registrations().forEach(handler -> scopes.addAll(scopes(handler)));
    }
    return scopes;
  }

  /** What to subscribe to for these handlers, in a channel that has granted these scopes. */
  public Set<Topic> topics(Set<String> granted, Predicate<Registration<?>> handlers) {
    return app.registrations().stream()
        .filter(handlers)
        .filter(handler -> granted.containsAll(eventSubScopes(handler)))
        .flatMap(handler -> topics(handler).stream())
        .filter(topic -> granted.containsAll(catalog.scopes(topic)))
        .collect(toUnmodifiableSet());
  }

  /** The fields of each condition that a handler has stated. */
  public Map<Topic, List<String>> conditions() {
    return app.registrations().stream()
        .flatMap(handler -> eventSub(handler).stream())
        .collect(toMap(AppRequirements::topic, EventSubType::condition, (one, same) -> one));
  }

  /** The handlers that these scopes leave off or limited. */
  public List<Shortfall> shortfalls(Set<String> granted) {
    List<Shortfall> shortfalls = new ArrayList<>();
    for (Registration<?> handler : app.registrations()) {
      Set<String> missing = scopes(handler);
      missing.removeAll(granted);
      if (!missing.isEmpty()) {
        boolean off = !granted.containsAll(essentialScopes(handler));
        shortfalls.add(new Shortfall(handler.name(), off, missing));
      }
    }
    return shortfalls;
  }

  /**
   * A handler that lacks scopes.
   *
   * @param off true if it does not run at all, false if it does less
   */
  public record Shortfall(String handler, boolean off, Set<String> missing) {}

  private Set<String> scopes(Registration<?> handler) {
    Set<String> scopes = essentialScopes(handler);
    handler.wanted().forEach(permission -> scopes.addAll(catalog.scopes(permission)));
    scopes.addAll(handler.scopes(platform));
    return scopes;
  }

  private Set<String> essentialScopes(Registration<?> handler) {
    Set<String> scopes = new TreeSet<>(eventSubScopes(handler));
    handler.needed().forEach(permission -> scopes.addAll(catalog.scopes(permission)));
    topics(handler).forEach(topic -> scopes.addAll(catalog.scopes(topic)));
    return scopes;
  }

  private Set<Topic> topics(Registration<?> handler) {
    return handler
        .platformType()
        .map(
            own ->
                own.platform() == platform
                    ? Set.of(
                        eventSub(handler)
                            .map(AppRequirements::topic)
                            .orElseGet(() -> catalog.topic(own.type())))
                    : Set.<Topic>of())
        .orElseGet(() -> catalog.topics(handler.type()));
  }

  private Optional<EventSubType> eventSub(Registration<?> handler) {
    return handler
        .platformType()
        .filter(own -> own.platform() == platform)
        .map(Registration.PlatformType::eventSub);
  }

  private Set<String> eventSubScopes(Registration<?> handler) {
    return eventSub(handler).map(EventSubType::scopes).orElse(Set.of());
  }

  private static Topic topic(EventSubType type) {
    return new Topic(type.type(), type.version());
  }
}
