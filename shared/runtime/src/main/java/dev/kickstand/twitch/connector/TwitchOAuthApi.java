package dev.kickstand.twitch.connector;

import dev.kickstand.api.AuthorizationRequest;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.event.User;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.twitch.TwitchOAuth;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Twitch's OAuth server, as the rest of Kickstand sees it. */
record TwitchOAuthApi(ClientFactory clients) implements OAuthApi {
  /** Unforced, Twitch skips the page, and with it the chance to switch to the bot's account. */
  @Override
  public URI consentPage(URI redirect, Set<String> scopes, String state, String verifier) {
    return clients
        .oauth()
        .authorizeUrl(new AuthorizationRequest(redirect, state, verifier), scopes, Set.of(), true);
  }

  @Override
  public Tokens exchange(String code, URI redirect, String verifier) {
    return clients.oauth().exchange(code, redirect, verifier).tokens();
  }

  /** From Helix, because OpenID Connect knows only the display name and not the login. */
  @Override
  public User identify(String accessToken) {
    return UserMapper.user(clients.with(TokenSource.of(accessToken)).users().me());
  }

  @Override
  public Tokens refresh(String refreshToken) {
    return clients.oauth().refresh(refreshToken);
  }

  @Override
  public Tokens appToken() {
    return clients.oauth().appToken();
  }

  @Override
  public Optional<Set<String>> introspect(String accessToken) {
    return clients.oauth().validate(accessToken).map(TwitchOAuth.TokenInfo::scopes);
  }

  @Override
  public Optional<Duration> validationInterval() {
    return Optional.of(Duration.ofHours(1));
  }

  @Override
  public void revoke(Tokens tokens) {
    clients.oauth().revoke(tokens);
  }
}
