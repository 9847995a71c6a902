package dev.kickstand.kick.connector;

import dev.kickstand.api.TokenSource;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.Params;
import dev.kickstand.kick.KickTokens;
import dev.kickstand.kick.oauth.TokenEndpoint;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.PlatformSettings;
import dev.kickstand.token.Tokens;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Kick's OAuth 2.1 server. */
final class KickOAuth implements OAuthApi {
  private final ConnectorContext access;

  KickOAuth(ConnectorContext access) {
    this.access = access;
  }

  @Override
  public URI consentPage(URI redirect, Set<String> scopes, String state, String verifier) {
    // Kick's page turns the first 127.0.0.1 in its address into localhost. This one is the decoy.
    String decoy = redirect.toString().contains("127.0.0.1") ? "127.0.0.1" : null;
    return Params.of("response_type", "code")
        .and("client_id", settings().clientId())
        .and("redirect", decoy)
        .and("redirect_uri", redirect)
        .and("scope", String.join(" ", new TreeSet<>(scopes)))
        .and("state", state)
        .and("code_challenge", Ids.sha256(verifier))
        .and("code_challenge_method", "S256")
        .at(settings().oauthOrigin(), "/oauth/authorize");
  }

  @Override
  public Tokens exchange(String code, URI redirect, String verifier) {
    return endpoint().exchange(code, redirect, verifier);
  }

  @Override
  public User identify(String accessToken) {
    return new TokenOwner(new ClientFactory(access), accessToken).find();
  }

  @Override
  public Tokens refresh(String refreshToken) {
    return endpoint().refresh(refreshToken);
  }

  @Override
  public Tokens appToken() {
    return endpoint().appToken();
  }

  @Override
  public Optional<Set<String>> introspect(String accessToken) {
    return new ClientFactory(access)
        .with(TokenSource.of(accessToken))
        .tokens()
        .introspect()
        .map(KickTokens.Info::scopes);
  }

  /** The refresh token goes first, since it is the one that lives for weeks. */
  @Override
  public void revoke(Tokens tokens) {
    try {
      if (tokens.refreshToken() != null) {
        revoke(tokens.refreshToken(), "refresh_token");
      }
    } finally {
      revoke(tokens.accessToken(), "access_token");
    }
  }

  private void revoke(String token, String kind) {
    // Kick's guide and its specification spell the hint differently.
    URI uri =
        Params.of("token", token)
            .and("token_type_hint", kind)
            .and("token_hint_type", kind)
            .at(settings().oauthOrigin(), "/oauth/revoke");
    new Caller(access.transport()).call(Call.of("POST", uri).form(Params.NONE).repeatable(true));
  }

  private TokenEndpoint endpoint() {
    PlatformSettings settings = settings();
    return new TokenEndpoint(
        access.transport(), settings.oauthOrigin(), settings.clientId(), settings.clientSecret());
  }

  private PlatformSettings settings() {
    return KickConnector.settings(access.config());
  }
}
