package dev.kickstand.platform;

import dev.kickstand.event.Event;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.User;
import dev.kickstand.handler.Permission;
import dev.kickstand.json.MalformedJsonException;
import java.util.Optional;
import java.util.Set;

/** A platform's event types and scopes, and how they map to ours. It makes no calls. */
public interface EventCatalog {
  /** What to subscribe to for a kind of event: all for {@code Event}, none if there is no such. */
  Set<Topic> topics(Class<? extends Event> kind);

  /** The topic for the platform's own type name, also one that this release does not know. */
  Topic topic(String type);

  /** What the streamer must have granted for events of a topic to flow. */
  Set<String> scopes(Topic topic);

  Set<String> scopes(Permission permission);

  /** What is always asked of an account that connects in this role. */
  Set<String> scopes(AccountRole role);

  /**
   * Reads a stored event whose channel is known. An unknown type becomes an {@link OtherEvent}.
   *
   * @throws MalformedJsonException if the body does not fit the type
   */
  Event decode(VerifiedEvent notice);

  /** The account that the platform took this name for, where an event mentions it with an @. */
  default Optional<User> mentioned(Event event, String name) {
    return Optional.empty();
  }

  /** What a stored notice tells the stack itself. Such a notice reaches no handler. */
  default Optional<Signal> signal(VerifiedEvent notice) {
    return Optional.empty();
  }

  /** News about the account that a notice's channel names. */
  enum Signal {
    /** The platform ended one of the channel's subscriptions. */
    SUBSCRIPTION_ENDED,
    /** The account's owner withdrew their consent. */
    CONSENT_WITHDRAWN
  }
}
