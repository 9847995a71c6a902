package dev.kickstand.simulator.kick;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.event.Role;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of one channel's events, with the oddities that real ones have. */
record Payloads(Account channel) {
  private static final Duration MONTH = Duration.ofDays(30);

  /** The list of emotes is null whatever the text holds, as it has been on Kick. */
  Payload chat(
      Simulator.ChatLine line, Account sender, Role role, @Nullable Object repliesTo, Instant at) {
    JsonObject identity = JsonObject.of("username_color", "#53fc18").and("badges", badges(role));
    return event(
        EventKind.CHAT,
        JsonObject.of("message_id", line.messageId())
            .and("replies_to", repliesTo)
            .and("sender", person(sender).and("identity", identity))
            .and("content", line.text())
            .and("emotes", null)
            .and("created_at", at));
  }

  static Object parent(Simulator.ChatLine line, Account sender) {
    return JsonObject.of("message_id", line.messageId())
        .and("content", line.text())
        .and("sender", person(sender));
  }

  Payload follow(Account follower) {
    return event(EventKind.FOLLOW, JsonObject.of("follower", person(follower)));
  }

  Payload subscription(EventKind kind, Account subscriber, int months, Instant at) {
    return event(
        kind,
        JsonObject.of("subscriber", person(subscriber))
            .and("duration", months)
            .and("created_at", at.minus(MONTH.multipliedBy(months - 1L)))
            .and("expires_at", at.plus(MONTH)));
  }

  Payload gifts(@Nullable Account gifter, List<Account> giftees, Instant at) {
    JsonObject giver = person(requireNonNullElse(gifter, channel));
    if (gifter == null) {
      giver.properties().forEach(field -> field.setValue(giver.nullNode()));
      giver.put("is_anonymous", true);
    }
    return event(
        EventKind.GIFT,
        JsonObject.of("gifter", giver)
            .and("giftees", giftees.stream().map(Payloads::person).toList())
            .and("created_at", at)
            .and("expires_at", at.plus(MONTH)));
  }

  Payload kicks(Account sender, Account.Tip tip, String message) {
    Object gift =
        JsonObject.of("amount", tip.amount())
            .and("name", "Full Send")
            .and("type", "BASIC")
            .and("tier", "BASIC")
            .and("message", message)
            .and("pinned_time_seconds", 0);
    return event(
        EventKind.KICKS,
        JsonObject.of("sender", summary(sender)).and("gift", gift).and("created_at", tip.at()));
  }

  Payload redemption(Account.Redemption redemption, Account redeemer) {
    Account.Reward reward = redemption.reward();
    return event(
        EventKind.REDEEM,
        JsonObject.of("id", redemption.id())
            .and("user_input", redemption.input())
            .and("status", redemption.status())
            .and("redeemed_at", redemption.redeemedAt())
            .and("reward", summary(reward))
            .and("redeemer", summary(redeemer)));
  }

  Payload status(String title, Instant startedAt, @Nullable Instant endedAt) {
    return event(
        EventKind.ONLINE,
        JsonObject.of("is_live", endedAt == null)
            .and("title", title)
            .and("started_at", startedAt)
            .and("ended_at", endedAt));
  }

  Payload metadata(String title) {
    Object category = Categories.summary(channel.categoryId);
    return event(
        EventKind.METADATA,
        JsonObject.of(
            "metadata",
            JsonObject.of("title", title)
                .and("language", "en")
                .and("has_mature_content", false)
                .and("category", category)
                .and("Category", category)));
  }

  Payload ban(
      Account moderator, Account banned, String reason, Instant at, @Nullable Instant until) {
    return event(
        EventKind.BAN,
        JsonObject.of("moderator", person(moderator))
            .and("banned_user", person(banned))
            .and(
                "metadata",
                JsonObject.of("reason", reason).and("created_at", at).and("expires_at", until)));
  }

  private Payload event(EventKind kind, JsonObject fields) {
    JsonNode body = JsonObject.of("broadcaster", person(channel)).setAll(fields);
    return new Payload(channel.channel(), kind.type, Json.WIRE.write(body));
  }

  private static JsonObject person(Account account) {
    return summary(account).and("is_anonymous", false).and("identity", null);
  }

  static JsonObject summary(Account.Reward reward) {
    return JsonObject.of("id", reward.id())
        .and("title", reward.title())
        .and("cost", reward.cost())
        .and("description", reward.description());
  }

  private static JsonObject summary(Account account) {
    return JsonObject.of("user_id", account.id)
        .and("username", account.username)
        .and("is_verified", null)
        .and("profile_picture", "")
        .and("channel_slug", account.slug);
  }

  private static List<Object> badges(Role role) {
    return switch (role) {
      case VIEWER -> List.of();
      case SUBSCRIBER ->
          List.of(JsonObject.of("text", "Subscriber").and("type", "subscriber").and("count", 3));
      case VIP -> List.of(JsonObject.of("text", "VIP").and("type", "vip"));
      case MODERATOR -> List.of(JsonObject.of("text", "Moderator").and("type", "moderator"));
      case BROADCASTER -> List.of(JsonObject.of("text", "Broadcaster").and("type", "broadcaster"));
    };
  }
}
