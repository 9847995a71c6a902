package dev.kickstand.grant;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.aws.StackKey;
import dev.kickstand.config.ConfigException;
import dev.kickstand.http.RenewableTokens;
import dev.kickstand.platform.Platforms;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The app's own tokens. They are stored, so that cold starts do not each ask for a new one. */
public final class AppTokens {
  private static final Duration EXPIRY_MARGIN = Duration.ofMinutes(10);

  private final Table table;
  private final StackKey key;
  private final Platforms platforms;
  private final Clock clock;
  private final Map<Platform, String> cache = new EnumMap<>(Platform.class);

  /** It is marked once a call has got 401 with it though it had just been issued. */
  private record AppToken(String sealed, Instant expiresAt, boolean refusedWhenNew)
      implements Stored {}

  public AppTokens(Table table, StackKey key, Platforms platforms, Clock clock) {
    this.table = table;
    this.key = key;
    this.platforms = platforms;
    this.clock = clock;
  }

  public TokenSource of(Platform platform) {
    return new RenewableTokens() {
      @Override
      public String token() {
        return otherThan(platform, "");
      }

      @Override
      public String replace(String rejected) {
        return isWorthReplacing(platform, rejected) ? otherThan(platform, rejected) : rejected;
      }

      @Override
      public void refusedToo(String fresh) {
        table.update(
            keyOf(platform),
            AppToken.class,
            stored -> stored.map(token -> new AppToken(token.sealed(), token.expiresAt(), true)));
      }
    };
  }

  private boolean isWorthReplacing(Platform platform, String rejected) {
    return table.find(keyOf(platform), AppToken.class).filter(AppToken::refusedWhenNew).isEmpty()
        || platforms.oauth(platform).reportsInvalid(rejected);
  }

  private synchronized String otherThan(Platform platform, String rejected) {
    Predicate<String> usable = Predicate.not(rejected::equals);
    String token =
        Optional.ofNullable(cache.get(platform))
            .filter(usable)
            .or(() -> stored(platform).filter(usable))
            .orElseGet(() -> requestNew(platform));
    cache.put(platform, token);
    return token;
  }

  private Optional<String> stored(Platform platform) {
    Optional<AppToken> stored = table.find(keyOf(platform), AppToken.class);
    try {
      return stored.map(token -> key.open(token.sealed(), owner(platform)));
    } catch (ConfigException sealedForAnother) {
      return Optional.empty();
    }
  }

  private String requestNew(Platform platform) {
    Tokens tokens;
    try {
      tokens = platforms.oauth(platform).appToken();
    } catch (ApiException.OutcomeUnknown e) {
      // The caller's own call has not been made, so for them nothing is unknown.
      throw new ApiException.TryLater("asking for an app token", e.status(), e.reason());
    }
    Instant renewAt = clock.instant().plus(tokens.lifetime()).minus(EXPIRY_MARGIN);
    table.put(
        keyOf(platform),
        new AppToken(key.seal(tokens.accessToken(), owner(platform)), renewAt, false));
    return tokens.accessToken();
  }

  /** Bound to the client id, so that the token of a replaced app is not used on. */
  private String owner(Platform platform) {
    String clientId = platforms.context().config().find(platform.name() + "_CLIENT_ID").orElse("");
    return platform.key() + "/app/" + clientId;
  }

  private static Key keyOf(Platform platform) {
    return new Key(platform.key(), "app");
  }
}
