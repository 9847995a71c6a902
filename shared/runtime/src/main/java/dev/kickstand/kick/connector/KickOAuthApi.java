package dev.kickstand.kick.connector;

import dev.kickstand.api.AuthorizationRequest;
import dev.kickstand.api.Tokens;
import dev.kickstand.event.User;
import dev.kickstand.kick.KickTokens;
import dev.kickstand.platform.OAuthApi;
import java.net.URI;
import java.util.Optional;
import java.util.Set;

/** Kick's OAuth server, as the rest of Kickstand sees it. */
record KickOAuthApi(ClientFactory clients) implements OAuthApi {
  @Override
  public URI consentPage(URI redirect, Set<String> scopes, String state, String verifier) {
    return clients
        .oauth()
        .authorizeUrl(new AuthorizationRequest(redirect, state, verifier), scopes);
  }

  @Override
  public Tokens exchange(String code, URI redirect, String verifier) {
    return clients.oauth().exchange(code, redirect, verifier);
  }

  @Override
  public User identify(String accessToken) {
    return new TokenOwner(clients, accessToken).find();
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
    return clients.oauth().introspect(accessToken).map(KickTokens.Info::scopes);
  }

  @Override
  public void revoke(Tokens tokens) {
    clients.oauth().revoke(tokens);
  }
}
