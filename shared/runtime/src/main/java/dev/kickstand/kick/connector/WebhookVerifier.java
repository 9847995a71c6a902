package dev.kickstand.kick.connector;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.json.Json;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.signing.KeyRing;
import dev.kickstand.signing.RsaSignatures;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Judges a delivery. It binds no record and reads no setting, since a cold start pays for both. */
final class WebhookVerifier {
  private static final String ID_HEADER = "Kick-Event-Message-Id";
  private static final String TIMESTAMP_HEADER = "Kick-Event-Message-Timestamp";
  private static final String SIGNATURE_HEADER = "Kick-Event-Signature";
  private static final String TYPE_HEADER = "Kick-Event-Type";
  private static final String VERSION_HEADER = "Kick-Event-Version";

  /** No dot, so that the signed text, id.timestamp.body, can be cut in only one way. */
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,128}");

  private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-[0-9TtZz:.+-]{1,40}");
  private static final Pattern SIGNATURE = Pattern.compile("[A-Za-z0-9+/]{1,2048}={0,2}");
  private static final Pattern TYPE = Pattern.compile("[A-Za-z0-9._:-]{1,128}");
  private static final Pattern VERSION = Pattern.compile("[A-Za-z0-9._-]{1,16}");

  /** Kick documents no type or version for a drop's claim. */
  private static final Topic UNTYPED = new Topic("untyped", "1");

  private WebhookVerifier() {}

  static VerificationResult receive(
      Delivery delivery, Function<Predicate<String>, KeyRing.Result> keys) {
    try {
      String id = header(delivery, ID_HEADER, ID);
      String timestamp = header(delivery, TIMESTAMP_HEADER, TIMESTAMP);
      Instant sentAt = time(timestamp);
      String signature = base64(header(delivery, SIGNATURE_HEADER, SIGNATURE));
      Topic topic = topic(delivery);
      KeyRing.Result result =
          keys.apply(RsaSignatures.madeBy(id + "." + timestamp + ".", delivery.body(), signature));
      if (result instanceof KeyRing.Signed signed) {
        return new VerificationResult.Genuine(
            verifiedEvent(id, sentAt, topic, new String(delivery.body(), UTF_8)), signed.keyId());
      }
      Delivery kept =
          delivery.withOnly(
              ID_HEADER, TIMESTAMP_HEADER, SIGNATURE_HEADER, TYPE_HEADER, VERSION_HEADER);
      return new VerificationResult.UnknownKey(kept, sentAt, result instanceof KeyRing.Mismatch);
    } catch (BadHeader e) {
      return new VerificationResult.Malformed(e.reason);
    }
  }

  /** Only an event of a channel needs a type, since nothing is done about any other delivery. */
  private static Topic topic(Delivery delivery) throws BadHeader {
    try {
      return new Topic(
          header(delivery, TYPE_HEADER, TYPE), header(delivery, VERSION_HEADER, VERSION));
    } catch (BadHeader e) {
      JsonNode json = Json.WIRE.treeOrMissing(new String(delivery.body(), UTF_8));
      if (!json.isObject() || json.hasNonNull("broadcaster")) {
        throw e;
      }
      return UNTYPED;
    }
  }

  private static VerifiedEvent verifiedEvent(
      String deliveryId, Instant sentAt, Topic topic, String body) {
    JsonNode json = Json.WIRE.treeOrMissing(body);
    long broadcaster = json.path("broadcaster").path("user_id").asLong();
    ChannelId channel = broadcaster > 0 ? ChannelId.kick(broadcaster) : null;
    String eventId = EventIdentity.of(broadcaster, topic, deliveryId, json, body);
    return new VerifiedEvent(eventId, Platform.KICK, channel, topic, deliveryId, sentAt, body);
  }

  private static String header(Delivery delivery, String name, Pattern form) throws BadHeader {
    String value = delivery.header(name).orElseThrow(() -> new BadHeader(name + " is missing"));
    if (!form.matcher(value).matches()) {
      throw new BadHeader(name + " is malformed");
    }
    return value;
  }

  private static Instant time(String timestamp) throws BadHeader {
    try {
      return OffsetDateTime.parse(timestamp).toInstant();
    } catch (DateTimeParseException e) {
      throw new BadHeader("Kick-Event-Message-Timestamp is not an RFC 3339 time");
    }
  }

  private static String base64(String signature) throws BadHeader {
    try {
      Base64.getDecoder().decode(signature);
      return signature;
    } catch (IllegalArgumentException e) {
      throw new BadHeader("Kick-Event-Signature is not base64");
    }
  }

  private static final class BadHeader extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    BadHeader(String reason) {
      super(reason, null, false, false);
      this.reason = reason;
    }
  }
}
