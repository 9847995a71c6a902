package dev.kickstand.twitch.connector;

import dev.kickstand.api.TokenSource;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.http.Params;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.PlatformSettings;
import dev.kickstand.token.Tokens;
import dev.kickstand.twitch.oauth.OAuthServer;
import dev.kickstand.twitch.oauth.OpenId;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Twitch's OAuth server. It has no PKCE, so OpenID Connect's nonce ties a code to its attempt. */
record TwitchOAuth(ClientFactory clients) implements OAuthApi {
  @Override
  public URI consentPage(URI redirect, Set<String> scopes, String state, String verifier) {
    Set<String> asked = new TreeSet<>(scopes);
    asked.add("openid");
    return Params.of("response_type", "code")
        .and("client_id", clients.settings().clientId())
        .and("redirect_uri", redirect)
        .and("scope", String.join(" ", asked))
        .and("state", state)
        .and("nonce", Ids.sha256(verifier))
        // Otherwise Twitch skips the page, and with it the chance to switch to the bot's account.
        .and("force_verify", true)
        .at(clients.settings().oauthOrigin(), "/oauth2/authorize");
  }

  @Override
  public Tokens exchange(String code, URI redirect, String verifier) {
    OAuthServer.SignIn signIn = clients.oauth().exchange(code, redirect);
    PlatformSettings settings = clients.settings();
    new OpenId(
            clients.access().transport(),
            settings.oauthOrigin(),
            settings.clientId(),
            clients.access().clock())
        .verify(signIn, Ids.sha256(verifier));
    return signIn.tokens();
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
    return clients.oauth().validate(accessToken);
  }

  @Override
  public Optional<Duration> validationInterval() {
    return Optional.of(Duration.ofHours(1));
  }

  @Override
  public void revoke(Tokens tokens) {
    try {
      clients.oauth().revoke(tokens.accessToken());
    } finally {
      if (tokens.refreshToken() != null) {
        clients.oauth().revoke(tokens.refreshToken());
      }
    }
  }
}
