package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ChatApi;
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
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Takes a channel's lines from the outbox, in order, and has their parts posted. */
public final class Sender implements GroupWorker {
  private final Function<ChannelId, Optional<SpeakerChoice>> speakerIn;
  private final Poster poster;
  private final Drops drops;
  private final Clock clock;
  private final Log log;
  private final Map<ChannelId, Optional<SpeakerChoice>> speakers = new HashMap<>();

  /**
   * Lines that are too old, by the reason. A raid leaves hundreds, so they are counted together.
   */
  private final Map<String, List<Poster.Message>> overdue = new HashMap<>();

  /** A channel that is not connected has no speaker. */
  public Sender(
      Function<ChannelId, Optional<SpeakerChoice>> speakerIn,
      Poster poster,
      Drops drops,
      Clock clock,
      Log log) {
    this.speakerIn = speakerIn;
    this.poster = poster;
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
    Optional<SpeakerChoice> found = speakers.computeIfAbsent(line.channel(), speakerIn);
    if (found.isEmpty()) {
      lineLog.info("not posted: the channel is no longer connected");
      return Progress.DONE;
    }
    SpeakerChoice speaker = found.get();
    List<Poster.Message> parts = parts(line, speaker.chat());
    Duration life = Duration.between(clock.instant(), line.dropAt());
    if (life.isNegative()) {
      String reason =
          line.whyDropped()
              + poster.obstacle(line.channel(), speaker).map(why -> ": " + why).orElse("");
      overdue.computeIfAbsent(reason, any -> new ArrayList<>()).addAll(parts);
      return Progress.DONE;
    }
    for (Poster.Message part : parts) {
      if (poster.post(part, speaker, speaker.chat().paces(line.channel()), lineLog)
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
    overdue.forEach((reason, parts) -> poster.giveUp(parts, reason, log));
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
                    i == 0 ? line.parent() : null,
                    line.eventId()))
        .toList();
  }
}
