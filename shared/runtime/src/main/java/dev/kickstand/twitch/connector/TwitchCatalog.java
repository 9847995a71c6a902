package dev.kickstand.twitch.connector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Permission;
import dev.kickstand.json.Json;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.twitch.TwitchAuthorizationRevoked;
import dev.kickstand.twitch.TwitchEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Twitch's event types and scopes. */
final class TwitchCatalog implements EventCatalog {
  /** Stands in for the subscription's own topic when Twitch says that it has ended. */
  static final Topic REVOCATION = new Topic("revocation", "1");

  @Override
  public Set<Topic> topics(Class<? extends Event> kind) {
    return Arrays.stream(EventType.values())
        .filter(type -> type.becomes(kind))
        .map(EventType::topic)
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public Topic topic(String type) {
    return EventType.named(type).map(EventType::topic).orElseGet(() -> new Topic(type, "1"));
  }

  @Override
  public Set<String> scopes(Topic topic) {
    return EventType.named(topic.type()).map(EventType::scopes).orElse(Set.of());
  }

  @Override
  public Set<String> scopes(Permission permission) {
    return switch (permission) {
      // The streamer may always have to speak, since a bot account can lose its grant.
      case CHAT -> Set.of("channel:bot", "user:bot", "user:write:chat");
      case DELETE_MESSAGES -> Set.of("moderator:manage:chat_messages");
      case BAN_USERS -> Set.of("moderator:manage:banned_users");
      case EDIT_STREAM -> Set.of("channel:manage:broadcast");
      case MANAGE_REWARDS -> Set.of("channel:manage:redemptions");
      case READ_LEADERBOARD -> Set.of("bits:read");
    };
  }

  @Override
  public Set<String> scopes(AccountRole role) {
    return switch (role) {
      case STREAMER -> scopes(Permission.CHAT);
      case BOT -> Set.of("user:bot", "user:write:chat");
    };
  }

  @Override
  public Event decode(VerifiedEvent verified) {
    EventMapper mapper = new EventMapper(verified);
    if (!topic(verified.topic().type()).equals(verified.topic())) {
      return mapper.other();
    }
    return TwitchEvent.parse(verified.topic().type(), mapper.json())
        .map(mapper::common)
        .orElseGet(mapper::other);
  }

  @Override
  public Optional<Signal> signal(VerifiedEvent verified) {
    if (verified.topic().equals(REVOCATION)) {
      return Optional.of(Signal.SUBSCRIPTION_ENDED);
    }
    return verified.topic().type().equals(TwitchAuthorizationRevoked.TYPE)
        ? Optional.of(Signal.CONSENT_WITHDRAWN)
        : Optional.empty();
  }

  @Override
  public Optional<User> mentioned(Event event, String name) {
    if (!(event instanceof ChatMessage)) {
      return Optional.empty();
    }
    return Json.WIRE.treeOrMissing(event.origin().json()).findValues("fragments").stream()
        .flatMap(JsonNode::valueStream)
        .filter(fragment -> fragment.path("text").asText().equalsIgnoreCase("@" + name))
        .map(fragment -> fragment.path("mention"))
        .filter(mention -> !mention.path("user_id").asText("").isEmpty())
        .map(
            mention ->
                new User(
                    mention.path("user_id").asText(),
                    mention.path("user_login").asText(""),
                    mention.path("user_name").asText("")))
        .findFirst();
  }
}
