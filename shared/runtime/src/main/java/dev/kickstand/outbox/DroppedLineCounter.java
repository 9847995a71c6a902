package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import java.util.List;

/** Counts the lines that were not sent, or may not have been. */
public record DroppedLineCounter(ChannelStatistics statistics, Metrics metrics) {
  public void count(ChannelId channel, String reason, Log log) {
    count(channel, reason, List.of(log));
  }

  /** Counts several in one write. Each has its own log, which names its event. */
  void count(ChannelId channel, String reason, List<Log> lines) {
    statistics.dropped(channel, lines.size(), reason);
    metrics.count(Metric.LINES_DROPPED, lines.size());
    lines.forEach(log -> log.with("reason", reason).warn("dropped a chat line"));
  }
}
