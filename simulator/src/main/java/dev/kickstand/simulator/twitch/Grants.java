package dev.kickstand.simulator.twitch;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.simulator.Store;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The consents that the simulated Twitch has been given, and the tokens that it has issued. */
public final class Grants {
  static final Duration USER_LIFETIME = Duration.ofHours(4);
  static final Duration APP_LIFETIME = Duration.ofDays(58);

  private final Store<TwitchState> store;
  private final Clock clock;

  enum Kind {
    APP,
    USER,
    REFRESH,
    SINGLE_USE_REFRESH
  }

  /** The user id is empty for the app's own. */
  record Token(Kind kind, String userId, Set<String> scopes, Instant expiresAt) {
    boolean refreshes() {
      return kind == Kind.REFRESH || kind == Kind.SINGLE_USE_REFRESH;
    }
  }

  Grants(Store<TwitchState> store, Clock clock) {
    this.store = store;
    this.clock = clock;
  }

  /** Has an account agree to these scopes, without the consent page, and returns its token. */
  public String accessToken(User account, String... scopes) {
    store.change(state -> agree(state.account(account), Set.of(scopes)));
    return issue(Kind.USER, account.id(), Set.of(scopes));
  }

  /** Ends an account's access tokens early. Its refresh tokens still work. */
  public void expireAccessTokens(User account) {
    end(token -> token.kind() == Kind.USER && token.userId().equals(account.id()));
  }

  public void expireAppTokens() {
    end(token -> token.kind() == Kind.APP);
  }

  /** Ends all of an account's tokens, and tells nobody. */
  public void invalidateTokens(User account) {
    end(token -> token.userId().equals(account.id()));
  }

  /** How many of an account's tokens work, refresh tokens included. */
  public long liveTokens(User account) {
    return store.apply(
        state ->
            state.tokens.values().stream()
                .filter(token -> token.userId().equals(account.id()) && fresh(token))
                .count());
  }

  static void agree(Account account, Set<String> scopes) {
    Set<String> all = new TreeSet<>(scopes);
    all.addAll(requireNonNullElse(account.consent, Set.of()));
    account.consent = all;
  }

  String issue(Kind kind, String userId, Set<String> scopes) {
    Duration lifetime =
        switch (kind) {
          case APP -> APP_LIFETIME;
          case USER -> USER_LIFETIME;
          case SINGLE_USE_REFRESH -> Duration.ofDays(30);
          case REFRESH -> Duration.ofDays(36_500);
        };
    Token token = new Token(kind, userId, new TreeSet<>(scopes), clock.instant().plus(lifetime));
    // Real refresh tokens can hold characters that a form must escape.
    String secret = "twitch-" + Ids.random() + (token.refreshes() ? "%/+" : "");
    store.change(
        state -> {
          state.tokens.values().removeIf(old -> !fresh(old));
          state.tokens.put(secret, token);
        });
    return secret;
  }

  Optional<Token> find(String secret) {
    return store.apply(state -> Optional.ofNullable(state.tokens.get(secret)).filter(this::fresh));
  }

  /** The access token in an Authorization header. */
  Optional<Token> bearer(String header) {
    return header.startsWith("Bearer ")
        ? find(header.substring("Bearer ".length())).filter(token -> !token.refreshes())
        : Optional.empty();
  }

  private boolean fresh(Token token) {
    return clock.instant().isBefore(token.expiresAt());
  }

  private void end(Predicate<Token> which) {
    store.change(state -> state.tokens.values().removeIf(which));
  }
}
