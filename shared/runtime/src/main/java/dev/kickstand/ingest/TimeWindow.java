package dev.kickstand.ingest;

import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.log.Log;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import software.amazon.awssdk.core.exception.SdkException;

/** How far a delivery's signed time may be from ours, in either direction. */
public record TimeWindow(Config config, Clock clock, Log log) {
  private static final String SETTING = "WEBHOOK_MAX_AGE_SECONDS";
  private static final Duration DEFAULT_WIDTH = Duration.ofMinutes(10);

  /** No setting can refuse a delivery this fresh, so nearly all pass without reading one. */
  private static final Duration MIN_WIDTH = Duration.ofSeconds(10);

  /**
   * The operator's choice.
   *
   * @throws ConfigException if it is malformed
   */
  public Duration width() {
    return config
        .wholeNumber(SETTING, MIN_WIDTH.toSeconds())
        .map(Duration::ofSeconds)
        .orElse(DEFAULT_WIDTH);
  }

  boolean admits(Instant sentAt) {
    Duration distance = Duration.between(sentAt, clock.instant()).abs();
    return distance.compareTo(MIN_WIDTH) <= 0 || distance.compareTo(widthOrDefault()) <= 0;
  }

  /** A refused delivery is lost for good, so a fault in the settings must not refuse one. */
  private Duration widthOrDefault() {
    try {
      return width();
    } catch (ConfigException | SdkException e) {
      log.warn(SETTING + " could not be read; using " + DEFAULT_WIDTH.toSeconds(), e);
      return DEFAULT_WIDTH;
    }
  }
}
