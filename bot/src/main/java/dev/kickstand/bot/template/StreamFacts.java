package dev.kickstand.bot.template;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stream, asked about at most once. A failed call is reported and not retried, because a retry
 * would hold up the channel's moderation for the sake of a viewer's question.
 */
public final class StreamFacts {
  private static final String UNKNOWN = "unknown";

  private final Channel channel;
  private boolean asked;
  private Controls.@Nullable StreamInfo info;

  public StreamFacts(Channel channel) {
    this.channel = channel;
  }

  /** Absent if the platform did not answer. */
  public Optional<Controls.StreamInfo> info() {
    if (!asked) {
      asked = true;
      try {
        info = channel.controls().stream();
      } catch (ApiException e) {
        channel.note("stream-unknown", Map.of("reason", e.reason()));
      }
    }
    return Optional.ofNullable(info);
  }

  String uptime() {
    if (info().filter(stream -> !stream.live()).isPresent()) {
      return "offline";
    }
    return info()
        .map(Controls.StreamInfo::startedAt)
        .map(start -> Durations.describe(Duration.between(start, channel.now())))
        .orElse(UNKNOWN);
  }

  String title() {
    return text(Controls.StreamInfo::title);
  }

  String category() {
    return text(Controls.StreamInfo::category);
  }

  private String text(Function<Controls.StreamInfo, String> part) {
    return info().map(part).filter(text -> !text.isBlank()).orElse(UNKNOWN);
  }
}
