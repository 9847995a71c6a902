package dev.kickstand.simulator.kick;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.simulator.Store;
import java.time.Clock;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The tokens that the simulated Kick has issued. */
public final class Grants {
  private final Store<KickState> store;
  private final Clock clock;
  private final Set<String> issued = ConcurrentHashMap.newKeySet();

  Grants(Store<KickState> store, Clock clock) {
    this.store = store;
    this.clock = clock;
  }

  /** A working access token, without the consent page. */
  public String accessToken(User account, String... scopes) {
    return issue(
        Token.Kind.ACCESS,
        store.apply(state -> state.account(account).id),
        Set.copyOf(List.of(scopes)),
        Duration.ofHours(2));
  }

  /** Ends the account's access tokens early. Its refresh tokens still work. */
  public void expire(User account) {
    end(token -> token.kind() == Token.Kind.ACCESS && owns(account, token));
  }

  /** Ends all the account's tokens, as when it disconnects the app. Its subscriptions go on. */
  public void revoke(User account) {
    end(token -> owns(account, token));
  }

  public void killAppTokens() {
    end(token -> token.kind() == Token.Kind.APP);
  }

  /** Whether any access or refresh token of the account still works. */
  public boolean hasLiveTokens(User account) {
    return store.apply(
        state ->
            state.tokens.values().stream()
                .anyMatch(token -> owns(account, token) && token.worksAt(clock.instant())));
  }

  /**
   * What must never be logged: every token and code, the client secret, stream keys and e-mails.
   */
  public Set<String> secrets() {
    Set<String> all = new HashSet<>(issued);
    all.add(DeveloperApp.CLIENT_SECRET);
    store.change(
        state -> {
          all.addAll(state.tokens.keySet());
          state
              .accounts
              .values()
              .forEach(each -> all.addAll(List.of(each.email(), each.streamKey())));
        });
    return all;
  }

  String newSecret() {
    String secret = HexFormat.of().formatHex(Ids.random().getBytes(UTF_8), 0, 24);
    issued.add(secret);
    return secret;
  }

  String issue(Token.Kind kind, long userId, Set<String> scopes, Duration lifetime) {
    String secret = newSecret();
    store.change(
        state ->
            state.tokens.put(
                secret, new Token(kind, userId, scopes, clock.instant().plus(lifetime))));
    return secret;
  }

  Optional<Token> working(String secret) {
    return store
        .apply(state -> Optional.ofNullable(state.tokens.get(secret)))
        .filter(token -> token.worksAt(clock.instant()));
  }

  private void end(Predicate<Token> which) {
    store.change(state -> state.tokens.values().removeIf(which));
  }

  private static boolean owns(User account, Token token) {
    return account.id().equals(Long.toString(token.userId()));
  }
}
