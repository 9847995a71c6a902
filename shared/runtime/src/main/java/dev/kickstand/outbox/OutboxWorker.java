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
public final class OutboxWorker implements GroupWorker {
  private final Function<ChannelId, Optional<SpeakerChoice>> speakerIn;
  private final ChatPoster poster;
  private final DroppedLineCounter drops;
  private final Clock clock;
  private final Log log;
  private final Map<ChannelId, Optional<SpeakerChoice>> speakers = new HashMap<>();

  /**
   * Lines that are too old, by the reason. A raid leaves hundreds, so they are counted together.
   */
  private final Map<String, List<ChatPoster.Message>> overdue = new HashMap<>();

  /** A channel that is not connected has no speaker. */
  public OutboxWorker(
      Function<ChannelId, Optional<SpeakerChoice>> speakerIn,
      ChatPoster poster,
      DroppedLineCounter drops,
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
    OutboxLine line;
    try {
      line = OutboxLine.parse(message.body());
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
    List<ChatPoster.Message> parts = parts(line, speaker.chat());
    Duration life = Duration.between(clock.instant(), line.dropAt());
    if (life.isNegative()) {
      String reason =
          line.whyDropped()
              + poster.reasonForDelay(line.channel(), speaker).map(why -> ": " + why).orElse("");
      overdue.computeIfAbsent(reason, any -> new ArrayList<>()).addAll(parts);
      return Progress.DONE;
    }
    for (ChatPoster.Message part : parts) {
      if (poster.post(part, speaker, speaker.chat().rateLimits(line.channel()), lineLog)
          instanceof ChatPoster.Deferred deferred) {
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

  private static List<ChatPoster.Message> parts(OutboxLine line, ChatApi chat) {
    List<String> texts = MessageSplitter.split(line.text(), chat::fits);
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                new ChatPoster.Message(
                    line.id() + "#" + i,
                    line.channel(),
                    texts.get(i),
                    i == 0 ? line.parent() : null,
                    line.eventId()))
        .toList();
  }
}
