package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.Activity;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;

/** Counts the lines that were not sent, or may not have been. */
public record Drops(Activity activity, Metrics metrics) {
  public void count(ChannelId channel, String reason, Log log) {
    activity.dropped(channel, reason);
    metrics.count(Metric.LINES_DROPPED);
    log.with("reason", reason).warn("dropped a chat line");
  }
}
