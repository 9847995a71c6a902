package dev.kickstand.simulator.kick;

import dev.kickstand.event.Role;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.Simulator;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Posting to chat. */
record ChatRoutes(Chat chat, Webhooks webhooks, Quirks quirks, Clock clock) {

  void addTo(Host api) {
    api.route("POST /public/v1/chat", TokenRequirement.user("chat:write"), this::post);
  }

  private WebResponse post(Exchange exchange) {
    KickState state = exchange.state();
    Body body = exchange.body();
    String type = body.text("type", 1, 4);
    boolean asBot = type.equals("bot");
    Rejection.unless(asBot || type.equals("user"), "type is invalid");
    Rejection.unless(!(asBot && quirks.noAppBot), "Channel not found");
    Rejection.unless(!quirks.chatRefusesTokens, 401, "");
    Rejection.unless(!asBot || quirks.appBotStatus == 0, quirks.appBotStatus, "");
    Account channel =
        asBot ? exchange.owner() : state.account(body.positive("broadcaster_user_id"));
    Account author = asBot ? state.account(KickState.APP_BOT) : exchange.owner();
    String text = body.text("content", 1, 500);
    Rejection.unless(specialChars(text) <= quirks.specialCharsLimit, "MAX_SPECIAL_CHARS_ERROR");
    String replyTo =
        body.has("reply_to_message_id") ? body.text("reply_to_message_id", 1, 64) : null;
    Rejection.unless(
        replyTo == null || !chat.isDeleted(replyTo), "ORIGINAL_MESSAGE_NOT_FOUND_ERROR");
    Rejection.unless(
        author.id == channel.id
            || chat.tryPost(channel.id + "/" + author.id, clock.instant(), quirks.slowMode),
        403,
        "");
    if (quirks.chatNotSent) {
      return Wire.ok(JsonObject.of("is_sent", false).and("message_id", ""));
    }

    Simulator.ChatLine line =
        new Simulator.ChatLine(
            channel.channel(), UUID.randomUUID().toString(), author.user(), text, true, replyTo);
    chat.show(line);
    if (!quirks.noChatEcho) {
      Role role = author.id == channel.id ? Role.BROADCASTER : Role.VIEWER;
      webhooks.publishLater(
          new Payloads(channel).chat(line, author, role, parent(replyTo, state), clock.instant()));
    }
    return Wire.ok(JsonObject.of("is_sent", true).and("message_id", line.messageId()));
  }

  private @Nullable Object parent(@Nullable String messageId, KickState state) {
    return Optional.ofNullable(messageId)
        .flatMap(chat::find)
        .map(line -> Payloads.parent(line, state.account(line.author())))
        .orElse(null);
  }

  private static long specialChars(String text) {
    return text.codePoints().filter(c -> c != ' ' && !Character.isLetterOrDigit(c)).count();
  }
}
