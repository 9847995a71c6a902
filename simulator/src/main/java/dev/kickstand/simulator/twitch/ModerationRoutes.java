package dev.kickstand.simulator.twitch;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Bans, timeouts and deletions, with Twitch's dangerous defaults. */
record ModerationRoutes(Chat chat, EventSub eventSub) {
  private static final String BAN_SCOPE = "moderator:manage:banned_users";

  void addTo(Host host) {
    host.route("POST", "/moderation/bans", this::ban);
    host.route("DELETE", "/moderation/bans", this::unban);
    host.route("DELETE", "/moderation/chat", this::delete);
  }

  private WebResponse ban(Exchange exchange) {
    Account channel = exchange.moderatedChannel(BAN_SCOPE);
    Body ban = new Body(exchange.body().json().path("data"));
    Account user = exchange.state().account(ban.text("user_id", 1, 64));
    String reason = ban.has("reason") ? ban.text("reason", 0, 500) : "";
    Duration length =
        ban.has("duration") ? Duration.ofSeconds(ban.number("duration", 1, 1_209_600)) : null;
    Rejection.unless(
        !user.id.equals(channel.id), "The user specified in the user_id field may not be banned.");
    Rejection.unless(
        !Instant.MAX.equals(channel.bannedUntil.get(user.id)),
        "The user specified in the user_id field is already banned.");
    Instant until = length == null ? null : exchange.now().plus(length);
    channel.bannedUntil.put(user.id, requireNonNullElse(until, Instant.MAX));
    chat.ban(new Chat.Ban(channel.channel(), user.id, length, reason));
    eventSub.publishLater(
        new Payloads(channel)
            .ban(user.user(), exchange.user().user(), reason, exchange.now(), until));
    return Wire.one(
        JsonObject.of("broadcaster_id", channel.id)
            .and("moderator_id", exchange.user().id)
            .and("user_id", user.id)
            .and("created_at", exchange.now())
            .and("end_time", until));
  }

  private WebResponse unban(Exchange exchange) {
    Account channel = exchange.moderatedChannel(BAN_SCOPE);
    Rejection.unless(
        channel.isBanned(exchange.required("user_id"), exchange.now()),
        "The user specified in the user_id query parameter is not banned.");
    channel.bannedUntil.remove(exchange.required("user_id"));
    chat.unban(channel.channel(), exchange.required("user_id"));
    return Wire.noContent();
  }

  private WebResponse delete(Exchange exchange) {
    Account channel = exchange.moderatedChannel("moderator:manage:chat_messages");
    Optional<String> id = exchange.optional("message_id");
    if (id.isEmpty()) {
      chat.clear(channel.channel());
      return Wire.noContent();
    }
    Simulator.ChatLine line =
        chat.find(channel.channel(), id.get())
            .orElseThrow(() -> new Rejection(404, "the message was not found"));
    Rejection.unless(
        !channel.moderatedBy(line.author().id()),
        "the broadcaster's and moderators' messages may not be deleted");
    chat.delete(line.messageId());
    eventSub.publishLater(new Payloads(channel).deletion(line.author(), line.messageId()));
    return Wire.noContent();
  }
}
