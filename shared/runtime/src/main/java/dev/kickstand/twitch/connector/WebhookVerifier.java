package dev.kickstand.twitch.connector;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.twitch.TwitchSignatureVerifier;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** Judges a delivery. It goes by the signed body, since the type headers are not signed. */
record WebhookVerifier(ConnectorContext context) {
  private static final String ID = "Twitch-Eventsub-Message-Id";
  private static final String TIMESTAMP = "Twitch-Eventsub-Message-Timestamp";
  private static final String SIGNATURE = "Twitch-Eventsub-Message-Signature";
  private static final int MAX_HEADER = 256;

  /** Long enough for the reconciler to have deleted the subscription that a new one replaces. */
  private static final Duration SUBSCRIPTION_OVERLAP = Duration.ofMinutes(15);

  VerificationResult receive(Delivery delivery) {
    for (String name : List.of(ID, TIMESTAMP, SIGNATURE)) {
      Optional<String> value = delivery.header(name);
      if (value.isEmpty() || value.get().length() > MAX_HEADER) {
        return new VerificationResult.Malformed(
            name + (value.isEmpty() ? " is missing" : " is too long"));
      }
    }
    String id = delivery.header(ID).orElseThrow();
    String timestamp = delivery.header(TIMESTAMP).orElseThrow();
    String signature = delivery.header(SIGNATURE).orElseThrow();
    Optional<Instant> sentAt = time(timestamp);
    if (sentAt.isEmpty()) {
      return new VerificationResult.Malformed(TIMESTAMP + " is not an RFC 3339 time");
    }
    WebhookSecrets secrets = new WebhookSecrets(context);
    for (String secret : secrets.accepted()) {
      if (new TwitchSignatureVerifier(secret).verify(id, timestamp, delivery.body(), signature)) {
        String body = new String(delivery.body(), UTF_8);
        JsonNode json = Json.WIRE.treeOrMissing(body);
        boolean mayComeTwice =
            secrets.rotating() && (!secret.equals(secrets.current()) || isNew(json, sentAt.get()));
        return json.path("challenge").isTextual()
            ? new VerificationResult.Challenge(json.path("challenge").asText(), sentAt.get())
            : new VerificationResult.Genuine(
                NotificationMapper.of(id, sentAt.get(), body, json, mayComeTwice), null);
      }
    }
    return new VerificationResult.Forged("the signature matches no secret of this stack");
  }

  private static boolean isNew(JsonNode json, Instant sentAt) {
    return time(json.at("/subscription/created_at").asText(""))
        .filter(created -> created.plus(SUBSCRIPTION_OVERLAP).isAfter(sentAt))
        .isPresent();
  }

  /** Takes any number of fractional digits up to nine, as Twitch sends. */
  private static Optional<Instant> time(String text) {
    try {
      return Optional.of(OffsetDateTime.parse(text).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
