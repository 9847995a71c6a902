package dev.kickstand.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.store.Format;
import dev.kickstand.store.GzipText;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event as it is queued, spilled and parked.
 *
 * @param packed whether the event's body is compressed
 * @param pulse set when the event is a tick of our own
 * @param effects set when the body holds effects of our own, and no event
 * @param keyId the platform's key that signed it
 * @param replay set, and new each time, when a parked event is queued again
 */
public record Envelope(
    int v,
    VerifiedEvent notice,
    boolean packed,
    @Nullable TickData pulse,
    @Nullable Boolean effects,
    @Nullable String keyId,
    @Nullable String replay,
    @Nullable String parkedBecause) {
  /** Escaped to ASCII, a longer body could outgrow a spill item. */
  private static final int LONGEST_PLAIN_BODY = 32 * 1024;

  private static final Topic TICK = new Topic("tick", "1");

  /** In place of a delivery's id, which both platforms sign, so no sender can choose it. */
  private static final String RESUBSCRIBE = "resubscribe";

  /** What a tick carries. */
  public record TickData(boolean live, long viewerLines) {}

  public static Envelope of(VerifiedEvent notice) {
    return of(notice, null);
  }

  static Envelope of(VerifiedEvent notice, @Nullable String keyId) {
    boolean pack = notice.body().length() > LONGEST_PLAIN_BODY;
    VerifiedEvent stored = pack ? withBody(notice, GzipText.pack(notice.body())) : notice;
    return new Envelope(Format.VERSION, stored, pack, null, null, keyId, null, null);
  }

  public static Envelope tick(ChannelId channel, Instant at, TickData pulse) {
    String id = Ids.of("tick", channel.toString(), at.toString());
    VerifiedEvent notice = new VerifiedEvent(id, channel.platform(), channel, TICK, id, at, "{}");
    return new Envelope(Format.VERSION, notice, false, pulse, null, null, null, null);
  }

  static Envelope resubscription(ChannelId channel, Instant at) {
    return of(
        new VerifiedEvent(
            Ids.of(Ids.random()),
            channel.platform(),
            channel,
            new Topic(RESUBSCRIBE, "1"),
            RESUBSCRIBE,
            at,
            "{}"));
  }

  /**
   * Work of the stack's own, which its group marks out. A release that does not know it ignores it.
   */
  public static Envelope ofOwnWork(String type, String id, Instant at, String body) {
    return of(new VerifiedEvent(id, Platform.KICK, null, new Topic(type, "1"), id, at, body));
  }

  /**
   * The type is only shown to people. What tells effects from a delivery is out of any sender's
   * reach.
   */
  public static Envelope ofEffects(
      String id, ChannelId channel, String type, Instant at, String body) {
    VerifiedEvent notice =
        new VerifiedEvent(id, channel.platform(), channel, new Topic(type, "1"), id, at, body);
    return new Envelope(Format.VERSION, notice, false, null, true, null, null, null);
  }

  /**
   * Reads a queue message.
   *
   * @throws MalformedJsonException if it is not an envelope that this release knows
   */
  public static Envelope parse(String message) {
    JsonNode json = Format.message(message);
    if (!json.at("/notice/eventId").isTextual()) {
      throw new MalformedJsonException("the message holds no event");
    }
    return Json.OWN.read(json, Envelope.class);
  }

  /** Spelled out, so that the webhook need not load what binds records. */
  public String json() {
    ObjectNode json = Json.OWN.object().put("v", v);
    ObjectNode event =
        json.putObject("notice")
            .put("eventId", notice.eventId())
            .put("platform", notice.platform().key());
    Optional.ofNullable(notice.channel())
        .ifPresent(channel -> event.put("channel", channel.toString()));
    event
        .putObject("topic")
        .put("type", notice.topic().type())
        .put("version", notice.topic().version());
    event
        .put("deliveryId", notice.deliveryId())
        .put("sentAt", notice.sentAt().toString())
        .put("body", notice.body());
    json.put("packed", packed);
    Optional.ofNullable(pulse).ifPresent(tick -> json.set("pulse", Json.OWN.toTree(tick)));
    Optional.ofNullable(effects).ifPresent(flag -> json.put("effects", flag));
    Optional.ofNullable(keyId).ifPresent(id -> json.put("keyId", id));
    Optional.ofNullable(replay).ifPresent(id -> json.put("replay", id));
    Optional.ofNullable(parkedBecause).ifPresent(reason -> json.put("parkedBecause", reason));
    return Json.OWN.write(json);
  }

  public boolean asksToResubscribe() {
    return RESUBSCRIBE.equals(notice.deliveryId());
  }

  /** The event, with its body as it was delivered. */
  public VerifiedEvent unpackedEvent() {
    return packed ? withBody(notice, GzipText.unpack(notice.body())) : notice;
  }

  public Envelope parked(String reason) {
    return new Envelope(v, notice, packed, pulse, effects, keyId, replay, reason);
  }

  public Envelope replayed() {
    return new Envelope(v, notice, packed, pulse, effects, keyId, Ids.shortRandom(), null);
  }

  /** The queue's group: a channel's events keep their order. */
  String group() {
    return notice.channel() == null ? "unreadable" : notice.channel().toString();
  }

  /** SQS drops what repeats an id within five minutes, so a replay needs one of its own. */
  public String messageId() {
    return replay == null ? notice.eventId() : notice.eventId() + "-" + replay;
  }

  private static VerifiedEvent withBody(VerifiedEvent of, String body) {
    return new VerifiedEvent(
        of.eventId(), of.platform(), of.channel(), of.topic(), of.deliveryId(), of.sentAt(), body);
  }
}
