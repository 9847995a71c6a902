package dev.kickstand.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.platform.Notice;
import dev.kickstand.platform.Topic;
import dev.kickstand.store.Format;
import dev.kickstand.store.Packed;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An event as it is queued, spilled and parked.
 *
 * @param packed whether the notice's body is in packed form
 * @param pulse set when the event is a tick of our own
 * @param replay set, and new each time, when a parked event is queued again
 */
public record Envelope(
    int v,
    Notice notice,
    boolean packed,
    @Nullable Pulse pulse,
    @Nullable String replay,
    @Nullable String parkedBecause) {
  /** Escaped to ASCII, a longer body could outgrow a spill item. */
  private static final int LONGEST_PLAIN_BODY = 32 * 1024;

  private static final Topic TICK = new Topic("tick", "1");

  /** What a tick carries. */
  public record Pulse(boolean live, long viewerLines) {}

  public static Envelope of(Notice notice) {
    boolean pack = notice.body().length() > LONGEST_PLAIN_BODY;
    Notice stored = pack ? withBody(notice, Packed.pack(notice.body())) : notice;
    return new Envelope(Format.VERSION, stored, pack, null, null, null);
  }

  public static Envelope tick(ChannelId channel, Instant at, Pulse pulse) {
    String id = Ids.of("tick", channel.toString(), at.toString());
    Notice notice = new Notice(id, channel.platform(), channel, TICK, id, at, "{}");
    return new Envelope(Format.VERSION, notice, false, pulse, null, null);
  }

  /**
   * Reads a queue message.
   *
   * @throws MalformedJsonException if it is not an envelope that this release knows
   */
  public static Envelope parse(String message) {
    JsonNode json = Json.OWN.tree(message);
    Format.check(json.path("v").asInt(), "the message");
    if (!json.at("/notice/eventId").isTextual()) {
      throw new MalformedJsonException("the message holds no event");
    }
    return Json.OWN.read(json, Envelope.class);
  }

  public String json() {
    return Json.OWN.write(this);
  }

  /** The notice, with its body as it was delivered. */
  public Notice opened() {
    return packed ? withBody(notice, Packed.unpack(notice.body())) : notice;
  }

  public Envelope parked(String reason) {
    return new Envelope(v, notice, packed, pulse, replay, reason);
  }

  public Envelope replayed() {
    return new Envelope(v, notice, packed, pulse, Ids.shortRandom(), null);
  }

  /** The queue's group: a channel's events keep their order. */
  String group() {
    return notice.channel() == null ? "unreadable" : notice.channel().toString();
  }

  /** SQS drops what repeats an id within five minutes, so a replay needs one of its own. */
  public String messageId() {
    return replay == null ? notice.eventId() : notice.eventId() + "-" + replay;
  }

  private static Notice withBody(Notice of, String body) {
    return new Notice(
        of.eventId(), of.platform(), of.channel(), of.topic(), of.deliveryId(), of.sentAt(), body);
  }
}
