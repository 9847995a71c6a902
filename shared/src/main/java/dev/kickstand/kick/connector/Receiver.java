package dev.kickstand.kick.connector;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.json.Json;
import dev.kickstand.platform.Access;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.Notice;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.Verdict;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.regex.Pattern;

/** Judges a delivery. It binds no record and reads no setting, since a cold start pays for both. */
final class Receiver {
  /** No dot, so that the signed text, id.timestamp.body, can be cut in only one way. */
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,128}");

  private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-[0-9TtZz:.+-]{1,40}");
  private static final Pattern SIGNATURE = Pattern.compile("[A-Za-z0-9+/]{1,2048}={0,2}");
  private static final Pattern TYPE = Pattern.compile("[A-Za-z0-9._:-]{1,128}");
  private static final Pattern VERSION = Pattern.compile("[A-Za-z0-9._-]{1,16}");

  private final SigningKeys keys;

  Receiver(SigningKeys keys) {
    this.keys = keys;
  }

  Verdict receive(Delivery delivery, Access access) {
    try {
      String id = header(delivery, "Kick-Event-Message-Id", ID);
      String timestamp = header(delivery, "Kick-Event-Message-Timestamp", TIMESTAMP);
      Instant sentAt = time(timestamp);
      String signature = base64(header(delivery, "Kick-Event-Signature", SIGNATURE));
      Topic topic =
          new Topic(
              header(delivery, "Kick-Event-Type", TYPE),
              header(delivery, "Kick-Event-Version", VERSION));
      return keys.anyAccepts(key -> key.verify(id, timestamp, delivery.body(), signature), access)
          ? new Verdict.Genuine(notice(id, sentAt, topic, new String(delivery.body(), UTF_8)))
          : new Verdict.Forged("the signature is not Kick's");
    } catch (BadHeader e) {
      return new Verdict.Malformed(e.reason);
    }
  }

  private static Notice notice(String deliveryId, Instant sentAt, Topic topic, String body) {
    JsonNode json = Json.WIRE.treeOrMissing(body);
    long broadcaster = json.path("broadcaster").path("user_id").asLong();
    ChannelId channel = broadcaster > 0 ? ChannelId.kick(broadcaster) : null;
    String eventId = EventIdentity.of(broadcaster, topic, deliveryId, json, body);
    return new Notice(eventId, Platform.KICK, channel, topic, deliveryId, sentAt, body);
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
