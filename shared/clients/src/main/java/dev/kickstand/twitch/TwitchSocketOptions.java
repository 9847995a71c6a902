package dev.kickstand.twitch;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.Internal;
import dev.kickstand.http.Transport;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** How a {@link TwitchEventSubClient} or a {@link TwitchIrcClient} connects. Immutable. */
public final class TwitchSocketOptions {
  public static final TwitchSocketOptions DEFAULTS =
      new TwitchSocketOptions(null, null, Clock.systemUTC());

  private final @Nullable URI address;
  private final @Nullable HttpClient http;
  private final Clock clock;

  private TwitchSocketOptions(@Nullable URI address, @Nullable HttpClient http, Clock clock) {
    this.address = address;
    this.http = http;
    this.clock = clock;
  }

  /** Replaces Twitch's address. */
  public TwitchSocketOptions address(URI other) {
    if (other.getHost() == null || !other.toString().matches("wss?://[^#]+")) {
      throw new IllegalArgumentException("a socket's address is like wss://example.com/ws");
    }
    return new TwitchSocketOptions(other, http, clock);
  }

  /** Connects through your own client, for a proxy or a trust store. */
  public TwitchSocketOptions httpClient(HttpClient client) {
    return new TwitchSocketOptions(address, client, clock);
  }

  /** Times silences, rate limits and the delays between tries. */
  @Internal
  public TwitchSocketOptions clock(Clock other) {
    return new TwitchSocketOptions(address, http, other);
  }

  URI addressOr(URI twitch) {
    return requireNonNullElse(address, twitch);
  }

  HttpClient httpClient() {
    return http == null ? Transport.sharedClient() : http;
  }

  Clock clock() {
    return clock;
  }
}
