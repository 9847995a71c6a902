package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Platforms;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Takes a channel's lines from the outbox, in order, and has their parts posted. */
public final class Sender implements GroupWorker {
  private final Platforms platforms;
  private final Poster poster;
  private final Channels channels;
  private final Drops drops;
  private final Clock clock;
  private final Log log;
  private final Map<ChannelId, Boolean> connected = new HashMap<>();

  /**
   * Lines that are too old, by the reason. A raid leaves hundreds, so they are counted together.
   */
  private final Map<String, List<Poster.Message>> overdue = new HashMap<>();

  public Sender(
      Platforms platforms, Poster poster, Channels channels, Drops drops, Clock clock, Log log) {
    this.platforms = platforms;
    this.poster = poster;
    this.channels = channels;
    this.drops = drops;
    this.clock = clock;
    this.log = log;
  }

  @Override
  public Progress take(Received message) {
    Line line;
    try {
      line = Line.parse(message.body());
    } catch (MalformedJsonException e) {
      drops.count(
          ChannelId.parse(message.group()), "a queued line cannot be read: " + e.getMessage(), log);
      return Progress.DONE;
    }
    Log lineLog = log.with("eventId", line.eventId()).with("channel", line.channel());
    if (!connected.computeIfAbsent(
        line.channel(), id -> channels.find(id).filter(ChannelRecord::connected).isPresent())) {
      lineLog.info("not posted: the channel is no longer connected");
      return Progress.DONE;
    }
    ChatApi chat = platforms.chat(line.channel().platform());
    List<Poster.Message> parts = parts(line, chat);
    Duration life = Duration.between(clock.instant(), line.dropAt());
    if (life.isNegative()) {
      overdue.computeIfAbsent(line.whyDropped(), reason -> new ArrayList<>()).addAll(parts);
      return Progress.DONE;
    }
    for (Poster.Message part : parts) {
      if (poster.post(part, chat, chat.paces(line.channel()), lineLog)
          instanceof Poster.Deferred deferred) {
        // The breaker or the pace holds a longer wait, and the line is looked at again meanwhile.
        return new Progress.Later(
            Collections.min(List.of(deferred.delay(), life, FifoQueue.LONGEST_WAIT)));
      }
    }
    return Progress.DONE;
  }

  @Override
  public void commit() {
    overdue.forEach((reason, parts) -> poster.giveUpAll(parts, reason, log));
  }

  private static List<Poster.Message> parts(Line line, ChatApi chat) {
    List<String> texts = Splitter.split(line.text(), chat::fits);
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                new Poster.Message(
                    line.id() + "#" + i,
                    line.channel(),
                    texts.get(i),
                    i == 0 ? line.replyTo() : null,
                    line.eventId()))
        .toList();
  }
}
