package dev.kickstand.channel;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.json.Json;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The last minutes of a channel's chat, in a row for each batch. That row is the batch's one write,
 * so it also carries the batch's counts until {@link ChannelStatistics} adds them up.
 */
public record RecentChat(Table table, Clock clock) {
  static final String PREFIX = "chat#";

  /** A message's time is the platform's, and a row's is ours. */
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(5);

  /**
   * One batch. It is stored without its field names, so that ten messages usually fit in the 1 KB
   * of a write unit.
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"types", "events", "viewerLines", "packedMessages", "storedAtSecond"})
  record Batch(
      Set<String> types, long events, long viewerLines, String packedMessages, long storedAtSecond)
      implements Stored {
    Instant storedAt() {
      return Instant.ofEpochSecond(storedAtSecond);
    }

    @Override
    public Instant expiresAt() {
      return storedAt().plus(RecentMessage.KEPT);
    }

    /** It does not escape, which takes six bytes for each letter that is not ASCII. */
    @Override
    public Json writer() {
      return Json.WIRE;
    }

    Stream<RecentMessage> messages() {
      return PackedMessages.unpack(packedMessages, storedAt());
    }

    List<String> senderNames() {
      return messages().map(each -> each.sender().name()).filter(name -> !name.isBlank()).toList();
    }
  }

  /** Absent for one that was typed in another channel, where we can remove nothing. */
  public static Optional<RecentMessage> messageOf(ChatMessage line) {
    return line.fromOtherChannel()
        ? Optional.empty()
        : Optional.of(
            new RecentMessage(
                line.messageId(),
                line.at().truncatedTo(ChronoUnit.SECONDS),
                line.sender(),
                line.role(),
                PackedMessages.oneLine(line.text())));
  }

  public void add(
      ChannelId channel,
      Set<String> types,
      long events,
      long viewerLines,
      List<RecentMessage> messages) {
    Instant now = clock.instant();
    Instant second = now.truncatedTo(ChronoUnit.SECONDS);
    table.put(
        Key.of(channel, PREFIX + position(now) + Ids.shortRandom().substring(0, 4)),
        new Batch(
            types,
            events,
            viewerLines,
            PackedMessages.pack(messages, second),
            second.getEpochSecond()));
  }

  /** A batch that came again has its messages here twice. */
  public Stream<RecentMessage> since(ChannelId channel, Instant since) {
    return after(channel, position(since.minus(CLOCK_SKEW))).flatMap(row -> row.value().messages());
  }

  /** The batches after a position, oldest first. */
  Stream<Row<Batch>> after(ChannelId channel, String position) {
    return table.after(Key.of(channel, PREFIX), position, Batch.class);
  }

  List<Batch> last(ChannelId channel, int count) {
    return table.last(count, Key.of(channel, PREFIX), Batch.class).stream()
        .map(Row::value)
        .toList();
  }

  static String positionOf(Row<Batch> row) {
    return row.key().name().substring(PREFIX.length());
  }

  /** Its width stays the same until the year 5188. */
  private static String position(Instant time) {
    String digits = Long.toString(Math.max(0, time.toEpochMilli()), Character.MAX_RADIX);
    return "0".repeat(Math.max(0, 9 - digits.length())) + digits;
  }
}
