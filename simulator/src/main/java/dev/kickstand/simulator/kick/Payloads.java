package dev.kickstand.simulator.kick;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.event.Role;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bodies of one channel's events, with the oddities that real ones have. */
record Payloads(Account channel) {
  private static final Duration MONTH = Duration.ofDays(30);

  /** The list of emotes is null whatever the text holds, as it has been on Kick. */
  Payload chat(
      Simulator.ChatLine line, Account sender, Role role, @Nullable Object repliesTo, Instant at) {
    Map<String, @Nullable Object> chatter = person(sender);
    chatter.put("identity", Wire.object("username_color", "#53fc18", "badges", badges(role)));
    return event(
        EventKind.CHAT,
        "message_id",
        line.messageId(),
        "replies_to",
        repliesTo,
        "sender",
        chatter,
        "content",
        line.text(),
        "emotes",
        null,
        "created_at",
        at);
  }

  static Object parent(Simulator.ChatLine line, Account sender) {
    return Wire.object(
        "message_id", line.messageId(), "content", line.text(), "sender", person(sender));
  }

  Payload follow(Account follower) {
    return event(EventKind.FOLLOW, "follower", person(follower));
  }

  Payload subscription(EventKind kind, Account subscriber, int months, Instant at) {
    return event(
        kind,
        "subscriber",
        person(subscriber),
        "duration",
        months,
        "created_at",
        at.minus(MONTH.multipliedBy(months - 1L)),
        "expires_at",
        at.plus(MONTH));
  }

  Payload gifts(@Nullable Account gifter, List<Account> giftees, Instant at) {
    Map<String, @Nullable Object> giver = person(requireNonNullElse(gifter, channel));
    if (gifter == null) {
      giver.replaceAll((field, value) -> null);
      giver.put("is_anonymous", true);
    }
    return event(
        EventKind.GIFT,
        "gifter",
        giver,
        "giftees",
        giftees.stream().map(Payloads::person).toList(),
        "created_at",
        at,
        "expires_at",
        at.plus(MONTH));
  }

  Payload kicks(Account sender, Account.Tip tip, String message) {
    Object gift =
        Wire.object(
            "amount",
            tip.amount(),
            "name",
            "Full Send",
            "type",
            "BASIC",
            "tier",
            "BASIC",
            "message",
            message,
            "pinned_time_seconds",
            0);
    return event(EventKind.KICKS, "sender", summary(sender), "gift", gift, "created_at", tip.at());
  }

  Payload redemption(Account.Redemption redemption, Account redeemer) {
    Account.Reward reward = redemption.reward();
    return event(
        EventKind.REDEEM,
        "id",
        redemption.id(),
        "user_input",
        redemption.input(),
        "status",
        redemption.status(),
        "redeemed_at",
        redemption.redeemedAt(),
        "reward",
        summary(reward),
        "redeemer",
        summary(redeemer));
  }

  Payload status(String title, Instant startedAt, @Nullable Instant endedAt) {
    return event(
        EventKind.ONLINE,
        "is_live",
        endedAt == null,
        "title",
        title,
        "started_at",
        startedAt,
        "ended_at",
        endedAt);
  }

  Payload metadata(String title) {
    Object category = Categories.summary(channel.categoryId);
    return event(
        EventKind.METADATA,
        "metadata",
        Wire.object(
            "title",
            title,
            "language",
            "en",
            "has_mature_content",
            false,
            "category",
            category,
            "Category",
            category));
  }

  Payload ban(
      Account moderator, Account banned, String reason, Instant at, @Nullable Instant until) {
    return event(
        EventKind.BAN,
        "moderator",
        person(moderator),
        "banned_user",
        person(banned),
        "metadata",
        Wire.object("reason", reason, "created_at", at, "expires_at", until));
  }

  private Payload event(EventKind kind, @Nullable Object... fields) {
    Map<String, @Nullable Object> body = Wire.object("broadcaster", person(channel));
    body.putAll(Wire.object(fields));
    return new Payload(channel.channel(), kind.type, Json.WIRE.write(body));
  }

  private static Map<String, @Nullable Object> person(Account account) {
    Map<String, @Nullable Object> person = summary(account);
    person.put("is_anonymous", false);
    person.put("identity", null);
    return person;
  }

  static Map<String, @Nullable Object> summary(Account.Reward reward) {
    return Wire.object(
        "id",
        reward.id(),
        "title",
        reward.title(),
        "cost",
        reward.cost(),
        "description",
        reward.description());
  }

  private static Map<String, @Nullable Object> summary(Account account) {
    return Wire.object(
        "user_id",
        account.id,
        "username",
        account.username,
        "is_verified",
        null,
        "profile_picture",
        "",
        "channel_slug",
        account.slug);
  }

  private static List<Object> badges(Role role) {
    return switch (role) {
      case VIEWER -> List.of();
      case SUBSCRIBER ->
          List.of(Wire.object("text", "Subscriber", "type", "subscriber", "count", 3));
      case VIP -> List.of(Wire.object("text", "VIP", "type", "vip"));
      case MODERATOR -> List.of(Wire.object("text", "Moderator", "type", "moderator"));
      case BROADCASTER -> List.of(Wire.object("text", "Broadcaster", "type", "broadcaster"));
    };
  }
}
