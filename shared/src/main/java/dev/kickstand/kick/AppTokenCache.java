package dev.kickstand.kick;

import dev.kickstand.api.TokenSource;
import dev.kickstand.http.Transport;
import dev.kickstand.kick.oauth.TokenEndpoint;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Keeps one app token in memory, for a client that is used outside a Kickstand stack. */
final class AppTokenCache {
  private final URI origin;
  private final String clientId;
  private final String clientSecret;
  private @Nullable String token;

  AppTokenCache(URI origin, String clientId, String clientSecret) {
    this.origin = origin;
    this.clientId = clientId;
    this.clientSecret = clientSecret;
  }

  /** A view of this cache that fetches within the transport's deadline. */
  TokenSource through(Transport transport) {
    return new TokenSource() {
      @Override
      public String token() {
        return otherThan(null, transport);
      }

      @Override
      public String replace(String rejected) {
        return otherThan(rejected, transport);
      }
    };
  }

  /** Kick ends app tokens long before they expire, so the 401 is the only signal worth keeping. */
  private synchronized String otherThan(@Nullable String rejected, Transport transport) {
    if (token == null || token.equals(rejected)) {
      token = new TokenEndpoint(transport, origin, clientId, clientSecret).appToken().accessToken();
    }
    return token;
  }
}
