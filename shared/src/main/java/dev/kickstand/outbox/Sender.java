package dev.kickstand.outbox;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Platforms;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Takes a channel's lines from the outbox, in order, and has their parts posted. */
public final class Sender implements GroupWorker {
  /** An answer this late would only puzzle people. */
  private static final Duration TOO_LATE = Duration.ofMinutes(10);

  private final Platforms platforms;
  private final Poster poster;
  private final Channels channels;
  private final Clock clock;
  private final Log log;

  public Sender(Platforms platforms, Poster poster, Channels channels, Clock clock, Log log) {
    this.platforms = platforms;
    this.poster = poster;
    this.channels = channels;
    this.clock = clock;
    this.log = log;
  }

  @Override
  public Progress take(Received message) {
    Line line = Line.parse(message.body());
    Log lineLog = log.with("eventId", line.eventId()).with("channel", line.channel());
    if (channels.find(line.channel()).filter(ChannelRecord::connected).isEmpty()) {
      lineLog.info("not posted: the channel is no longer connected");
      return Progress.DONE;
    }
    boolean late = clock.instant().isAfter(line.queuedAt().plus(TOO_LATE));
    ChatApi chat = platforms.chat(line.channel().platform());
    List<String> parts = Splitter.split(line.text(), chat::fits);
    for (int i = 0; i < parts.size(); i++) {
      Poster.Message part =
          new Poster.Message(
              line.id() + "#" + i,
              line.channel(),
              parts.get(i),
              i == 0 ? line.replyTo() : null,
              line.eventId());
      Poster.Outcome outcome =
          late
              ? poster.giveUp(part, "it could not be posted within ten minutes", lineLog)
              : poster.post(part, chat, chat.paces(line.channel()), lineLog);
      if (outcome instanceof Poster.Deferred deferred) {
        return new Progress.Later(deferred.delay());
      }
    }
    return Progress.DONE;
  }
}
