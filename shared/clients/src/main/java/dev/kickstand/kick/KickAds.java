package dev.kickstand.kick;

import dev.kickstand.http.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Ads in the channel of the token's owner. The status needs {@code ads:read}, the rest {@code
 * ads:write}. A refusal's reason holds a code such as {@code CHANNEL_IS_NOT_LIVE}.
 */
public final class KickAds {
  private static final String PATH = "/public/v1/ads";

  private final Rest rest;

  KickAds(Rest rest) {
    this.rest = rest;
  }

  /** Takes 7 to 300 seconds, though Kick has been seen to stop at 90. */
  public Started startBreak(Duration length) {
    long seconds = Limits.range("a break's seconds", length.toSeconds(), 7, 300);
    Map<String, Object> body = Map.of("id", UUID.randomUUID(), "break_duration_seconds", seconds);
    return rest.one(rest.call("POST", PATH + "/ad-break").json(body), Started.class);
  }

  public Status status() {
    return rest.one(rest.call("GET", PATH + "/ad-break-status"), Status.class);
  }

  /** Opts the channel in to ads. Kick refuses while it is live. */
  public void enroll() {
    rest.send(rest.call("POST", PATH + "/enroll").repeatable(true));
  }

  /** A break that Kick has taken on. */
  public record Started(String id, int remainingAdBreaks) {
    public Started {
      id = Wire.text(id);
    }
  }

  /** Whether, and how often, the channel can run ads. */
  public record Status(
      boolean optedIn,
      boolean adsBlocked,
      boolean autoAdsActive,
      int remainingAdBreaks,
      @Nullable Allowance limits,
      List<AdBreak> adBreaks) {
    public Status {
      adBreaks = Wire.list(adBreaks);
    }
  }

  /** At most so many breaks in so many seconds. */
  public record Allowance(int max, long periodSeconds) {}

  /** A recent break. The status and the source are open sets. */
  public record AdBreak(
      String id,
      int breakDurationSeconds,
      String status,
      String source,
      @Nullable Instant createdAt) {
    public AdBreak {
      id = Wire.text(id);
      status = Wire.text(status);
      source = Wire.text(source);
      createdAt = Wire.time(createdAt);
    }
  }
}
