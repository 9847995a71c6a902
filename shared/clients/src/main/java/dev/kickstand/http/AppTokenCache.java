package dev.kickstand.http;

import dev.kickstand.api.TokenSource;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps one app token in memory, for a client that is used outside a Kickstand stack. */
final class AppTokenCache {
  private final Function<Transport, String> fetch;
  private @Nullable String token;

  AppTokenCache(Function<Transport, String> fetch) {
    this.fetch = fetch;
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

  /** Platforms end app tokens long before they expire, so the 401 is the only signal to keep. */
  private synchronized String otherThan(@Nullable String rejected, Transport transport) {
    if (token == null || token.equals(rejected)) {
      token = fetch.apply(transport);
    }
    return token;
  }
}
