package dev.kickstand.aws;

import dev.kickstand.config.ConfigException;
import dev.kickstand.log.Log;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/** A secret that is read on first use, so never into a snapshot, and again when it is old. */
public final class CachedSecret<T> implements Supplier<T> {
  private static final Duration RETRY_AFTER = Duration.ofSeconds(10);

  private final Supplier<T> read;
  private final Duration timeToLive;
  private final Clock clock;
  private final Log log;
  private @Nullable T value;
  private Instant expiresAt = Instant.MIN;

  public CachedSecret(Supplier<T> read, Duration timeToLive, Clock clock, Log log) {
    this.read = read;
    this.timeToLive = timeToLive;
    this.clock = clock;
    this.log = log;
  }

  /** While the secret cannot be read, or was saved with a mistake, its last value serves. */
  @Override
  public synchronized T get() {
    Instant now = clock.instant();
    if (value == null || !now.isBefore(expiresAt)) {
      try {
        value = read.get();
        expiresAt = now.plus(timeToLive);
      } catch (SdkException | ConfigException e) {
        if (value == null) {
          throw e;
        }
        log.warn("a secret could not be read again; its last value stays", e);
        expiresAt = now.plus(RETRY_AFTER);
      }
    }
    return value;
  }
}
