package dev.kickstand.lambda.priming;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.crypto.Ids;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.platform.Delivery;
import dev.kickstand.twitch.TwitchSignatureVerifier;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;

/** Signed chat deliveries for the priming stack's channel, with keys that only it trusts. */
final class SignedDeliveries {
  private static final String KICK_CHAT =
      """
      {"message_id": "%s", "created_at": "%s", "content": "%s",
       "broadcaster": {"user_id": 1, "username": "Priming", "channel_slug": "priming"},
       "sender": {"user_id": 2, "username": "Extra", "channel_slug": "extra",
                  "identity": {"badges": [{"type": "subscriber", "text": "Subscriber", "count": 1}]}},
       "emotes": []}""";
  private static final String TWITCH_CHAT =
      """
      {"subscription": {"type": "channel.chat.message", "version": "1", "status": "enabled",
                        "condition": {"broadcaster_user_id": "1"}},
       "event": {"message_id": "%1$s",
                 "broadcaster_user_id": "1", "broadcaster_user_login": "priming", "broadcaster_user_name": "Priming",
                 "chatter_user_id": "2", "chatter_user_login": "extra", "chatter_user_name": "Extra",
                 "message": {"text": "%2$s", "fragments": [{"type": "text", "text": "%2$s"}]},
                 "badges": [{"set_id": "subscriber", "id": "1", "info": "1"}]}}""";

  private SignedDeliveries() {}

  /** Kick's public key, as far as the priming stack knows. */
  static String kickKey() {
    return Base64.getEncoder().encodeToString(PrimingKey.PAIR.getPublic().getEncoded());
  }

  static Delivery kick(String text, Instant at) {
    String id = Ids.shortRandom();
    String body = KICK_CHAT.formatted(id, at, text);
    return new Delivery(
        Map.of(
            "kick-event-message-id",
            id,
            "kick-event-message-timestamp",
            at.toString(),
            "kick-event-signature",
            signAsKick(id + "." + at + "." + body),
            "kick-event-type",
            KickChatMessage.TYPE,
            "kick-event-version",
            "1"),
        body.getBytes(UTF_8));
  }

  static Delivery twitch(String text, Instant at, String secret) {
    String id = Ids.shortRandom();
    byte[] body = TWITCH_CHAT.formatted(id, text).getBytes(UTF_8);
    return new Delivery(
        Map.of(
            "twitch-eventsub-message-id", id,
            "twitch-eventsub-message-timestamp", at.toString(),
            "twitch-eventsub-message-signature",
                new TwitchSignatureVerifier(secret).sign(id, at.toString(), body)),
        body);
  }

  private static String signAsKick(String text) {
    return Base64.getEncoder().encodeToString(PrimingKey.sign(text.getBytes(UTF_8)));
  }
}
