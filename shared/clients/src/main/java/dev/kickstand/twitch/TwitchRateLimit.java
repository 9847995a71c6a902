package dev.kickstand.twitch;

import java.net.http.HttpHeaders;
import java.time.Instant;
import java.util.Optional;

/**
 * The state of a token's bucket of points, as one of Helix's answers gave it.
 *
 * @param resetAt when the bucket is full again
 * @see <a href="https://dev.twitch.tv/docs/api/guide/#twitch-rate-limits">Twitch's guide</a>
 */
public record TwitchRateLimit(long limit, long remaining, Instant resetAt) {
  static Optional<TwitchRateLimit> in(HttpHeaders headers) {
    Optional<Long> limit = number(headers, "Ratelimit-Limit");
    Optional<Long> remaining = number(headers, "Ratelimit-Remaining");
    return number(headers, "Ratelimit-Reset")
        .filter(reset -> limit.isPresent() && remaining.isPresent())
        .map(
            reset ->
                new TwitchRateLimit(limit.get(), remaining.get(), Instant.ofEpochSecond(reset)));
  }

  static Optional<Long> number(HttpHeaders headers, String name) {
    return headers.firstValue(name).filter(text -> text.matches("\\d{1,12}")).map(Long::valueOf);
  }
}
