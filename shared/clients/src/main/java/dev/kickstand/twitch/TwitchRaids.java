package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import dev.kickstand.http.Params;
import java.time.Instant;

/** Raids. They need the raider's {@code channel:manage:raids}, and allow 10 calls in 10 minutes. */
public final class TwitchRaids {
  private static final String PATH = "/raids";

  private final Helix helix;

  TwitchRaids(Helix helix) {
    this.helix = helix;
  }

  /** Starts the 90-second countdown, and returns when. Twitch answers 409 if one is running. */
  public Instant start(String fromBroadcasterId, String toBroadcasterId) {
    Params query =
        Params.of("from_broadcaster_id", Fields.id("the raider's id", fromBroadcasterId))
            .and("to_broadcaster_id", Fields.id("the target's id", toBroadcasterId));
    return helix.first(helix.call("POST", PATH, query), Countdown.class).createdAt();
  }

  /** Stops the countdown, and says whether there was one. */
  public boolean cancel(String broadcasterId) {
    return unless404(
            () -> helix.send(helix.call("DELETE", PATH, Fields.broadcaster(broadcasterId))))
        .isPresent();
  }

  private record Countdown(Instant createdAt) {}
}
