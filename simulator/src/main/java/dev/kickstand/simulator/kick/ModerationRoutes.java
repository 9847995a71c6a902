package dev.kickstand.simulator.kick;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.Simulator;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** Deleting messages, and bans. An account moderates its own channel only. */
record ModerationRoutes(Chat chat, Webhooks webhooks, Clock clock) {

  void addTo(Host api) {
    api.route(
        "DELETE /public/v1/chat/{id}",
        TokenRequirement.user("moderation:chat_message:manage"),
        this::delete);
    api.route(
        "POST /public/v1/moderation/bans", TokenRequirement.user("moderation:ban"), this::ban);
    api.route(
        "DELETE /public/v1/moderation/bans", TokenRequirement.user("moderation:ban"), this::unban);
  }

  private WebResponse delete(Exchange exchange) {
    Simulator.ChatLine line =
        chat.find(exchange.pathId()).orElseThrow(() -> new Rejection(404, ""));
    Rejection.unless(line.channel().equals(exchange.owner().channel()), 403, "");
    return chat.delete(line.messageId()) ? Wire.noContent() : Wire.error(404, "");
  }

  private WebResponse ban(Exchange exchange) {
    Body body = exchange.body();
    Account channel = moderated(exchange);
    Account target = exchange.state().account(body.positive("user_id"));
    Rejection.unless(target.id != channel.id, "the broadcaster cannot be banned");
    Duration timeout =
        body.has("duration") ? Duration.ofMinutes(body.number("duration", 1, 10_080)) : null;
    String reason = body.has("reason") ? body.text("reason", 0, 100) : "";
    chat.ban(new Chat.Ban(channel.channel(), target.user(), timeout, reason));
    Instant now = clock.instant();
    webhooks.publishLater(
        new Payloads(channel)
            .ban(channel, target, reason, now, timeout == null ? null : now.plus(timeout)));
    return Wire.ok(Map.of());
  }

  private WebResponse unban(Exchange exchange) {
    chat.unban(moderated(exchange).channel(), Long.toString(exchange.body().positive("user_id")));
    return Wire.ok(Map.of());
  }

  private static Account moderated(Exchange exchange) {
    Rejection.unless(
        exchange.body().positive("broadcaster_user_id") == exchange.owner().id, 403, "");
    return exchange.owner();
  }
}
