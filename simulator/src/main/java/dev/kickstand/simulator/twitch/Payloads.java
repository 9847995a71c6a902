package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Simulator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The events that both a trigger and a call to Helix can cause. */
record Payloads(Account channel) {
  private static final Set<String> EMOTES = Set.of("Kappa", "LUL", "PogChamp", "HeyGuys", "VoHiYo");

  /** As on Twitch, a reply's text begins with a mention of whoever it answers. */
  Payload chat(Simulator.ChatLine line, Role role, Simulator.@Nullable ChatLine parent) {
    String text = parent == null ? line.text() : "@" + parent.author().name() + " " + line.text();
    List<ObjectNode> badges =
        role == Role.VIEWER
            ? List.of()
            : List.of(
                JsonObject.of("set_id", role.name().toLowerCase(Locale.ROOT))
                    .and("id", "1")
                    .and("info", ""));
    ObjectNode reply =
        parent == null
            ? null
            : JsonObject.of("parent_message_id", parent.messageId())
                .and("parent_message_body", parent.text())
                .and("parent_user", parent.author())
                .and("thread_message_id", parent.messageId())
                .and("thread_user", parent.author());
    return Payload.of(EventKind.CHAT, channel)
        .and("chatter_user", line.author())
        .and("message_id", line.messageId())
        .and("message", JsonObject.of("text", text).and("fragments", fragments(text)))
        .and("color", "")
        .and("badges", badges)
        .and("message_type", "text")
        .and("cheer", null)
        .and("reply", reply)
        .and("channel_points_custom_reward_id", null)
        .and("source_broadcaster_user_id", null)
        .and("source_broadcaster_user_login", null)
        .and("source_broadcaster_user_name", null)
        .and("source_message_id", null)
        .and("source_badges", null);
  }

  Payload deletion(User author, String messageId) {
    return Payload.of(EventKind.DELETE, channel)
        .and("target_user", author)
        .and("message_id", messageId);
  }

  Payload ban(User user, User moderator, String reason, Instant now, @Nullable Instant until) {
    return Payload.of(EventKind.BAN, channel)
        .and("user", user)
        .and("moderator_user", moderator)
        .and("reason", reason)
        .and("banned_at", now)
        .and("ends_at", until)
        .and("is_permanent", until == null);
  }

  Payload update(String title) {
    return Payload.of(EventKind.METADATA, channel)
        .and("title", title)
        .and("language", channel.details.path("broadcaster_language"))
        .and("category_id", channel.categoryId)
        .and("category_name", Categories.name(channel.categoryId))
        .and("content_classification_labels", channel.labels);
  }

  /** A redemption, poll or prediction as Helix has it. Events spell its enums in lower case. */
  Payload of(EventKind kind, ObjectNode resource) {
    ObjectNode event =
        resource
            .deepCopy()
            .remove(
                List.of(
                    "broadcaster_id",
                    "broadcaster_login",
                    "broadcaster_name",
                    "duration",
                    "prediction_window",
                    "locked_at"));
    event.put("status", resource.path("status").asText().toLowerCase(Locale.ROOT));
    event
        .path("outcomes")
        .forEach(
            outcome ->
                ((ObjectNode) outcome)
                    .put("color", outcome.path("color").asText().toLowerCase(Locale.ROOT)));
    if (event.has("created_at")) {
      event.set("started_at", event.remove("created_at"));
    }
    if (event.has("choices")) {
      event.set(
          "channel_points_voting",
          JsonObject.of("is_enabled", event.remove("channel_points_voting_enabled"))
              .and("amount_per_vote", event.remove("channel_points_per_vote")));
    }
    if (kind == EventKind.POLL || kind == EventKind.PREDICTION) {
      long seconds =
          resource.path(kind == EventKind.POLL ? "duration" : "prediction_window").asLong();
      event.remove(List.of("status", "ended_at", "winning_outcome_id"));
      event.put(
          kind == EventKind.POLL ? "ends_at" : "locks_at",
          Instant.parse(event.path("started_at").asText()).plusSeconds(seconds).toString());
    }
    return new Payload(
        kind, channel.id, event.setAll(JsonObject.of("broadcaster_user", channel.user())));
  }

  private static List<ObjectNode> fragments(String text) {
    List<ObjectNode> fragments = new ArrayList<>();
    for (String piece : text.split("(?<= )|(?= )", -1)) {
      String type =
          EMOTES.contains(piece)
              ? "emote"
              : piece.matches("Cheer\\d{1,5}")
                  ? "cheermote"
                  : piece.matches("(?U)@\\w+") ? "mention" : "text";
      ObjectNode last = fragments.isEmpty() ? null : fragments.get(fragments.size() - 1);
      if (type.equals("text") && last != null && last.path("type").asText().equals("text")) {
        last.put("text", last.path("text").asText() + piece);
      } else {
        fragments.add(fragment(type, piece));
      }
    }
    return fragments;
  }

  /**
   * Twitch names the account behind a mention, by login or display name. Any other is plain text.
   */
  static Payload withMentions(Payload payload, TwitchState state) {
    for (JsonNode each : payload.event().at("/message/fragments")) {
      if (each instanceof ObjectNode fragment && fragment.path("type").asText().equals("mention")) {
        String name = fragment.path("text").asText().substring(1);
        state
            .withLogin(name)
            .or(
                () ->
                    state.accounts.values().stream()
                        .filter(account -> account.name.equals(name))
                        .findFirst())
            .ifPresentOrElse(
                account -> fragment.set("mention", JsonObject.of("user", account.user())),
                () -> fragment.put("type", "text"));
      }
    }
    return payload;
  }

  private static ObjectNode fragment(String type, String text) {
    return JsonObject.of("type", type)
        .and("text", text)
        .and(
            "emote",
            type.equals("emote")
                ? JsonObject.of("id", "25")
                    .and("emote_set_id", "0")
                    .and("owner_id", "0")
                    .and("format", List.of("static"))
                : null)
        .and(
            "cheermote",
            type.equals("cheermote")
                ? JsonObject.of("prefix", "cheer")
                    .and("bits", Integer.valueOf(text.substring("Cheer".length())))
                    .and("tier", 1)
                : null)
        .and("mention", null);
  }
}
