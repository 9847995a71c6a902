package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Issuing, validating and revoking tokens, and OpenID Connect's keys and user info. */
record TokenRoutes(ConsentRoutes consents, DeviceRoutes devices, Grants grants, Quirks quirks) {
  private static final String DEVICE_GRANT = "urn:ietf:params:oauth:grant-type:device_code";
  private static final int MAX_ACCESS_TOKENS = 50;

  void addTo(Host host) {
    host.route("POST", "/token", this::token);
    host.route("GET", "/validate", this::validate);
    host.route("POST", "/revoke", this::revoke);
    host.route("GET", "/keys", exchange -> Wire.json(200, IdTokens.publishedKeys()));
    host.route("GET", "/userinfo", TokenRoutes::userInfo);
  }

  private static WebResponse userInfo(Exchange exchange) {
    Account user = exchange.user("openid");
    return Wire.json(
        200, IdTokens.claims(exchange, user.id, exchange.token().scopes(), user.userInfoClaims));
  }

  private WebResponse token(Exchange exchange) {
    String grantType = exchange.form("grant_type");
    Rejection.unless(exchange.form("client_id").equals(DeveloperApp.CLIENT_ID), "invalid client");
    boolean needsSecret =
        grantType.equals(DEVICE_GRANT)
            ? quirks.devicePollNeedsSecret
            : !(quirks.publicClient && grantType.equals("refresh_token"));
    if (needsSecret) {
      Rejection.unless(!exchange.form("client_secret").isEmpty(), "missing client secret");
      Rejection.unless(
          exchange.form("client_secret").equals(DeveloperApp.CLIENT_SECRET),
          403,
          "invalid client secret");
    }
    return Wire.json(
        200,
        switch (grantType) {
          case "client_credentials" ->
              JsonObject.of("access_token", grants.issue(Grants.Kind.APP, "", Set.of()))
                  .and("expires_in", Grants.APP_LIFETIME.toSeconds())
                  .and("token_type", "bearer");
          case "authorization_code" ->
              signIn(exchange, consents.redeem(exchange), Grants.Kind.REFRESH);
          case DEVICE_GRANT ->
              signIn(exchange, devices.redeem(exchange), Grants.Kind.SINGLE_USE_REFRESH);
          case "refresh_token" -> refresh(exchange);
          default -> throw new Rejection(400, "unsupported grant type");
        });
  }

  private ObjectNode signIn(Exchange exchange, ConsentRoutes.Consent consent, Grants.Kind refresh) {
    exchange.state().account(consent.userId()).userInfoClaims =
        IdTokens.names(consent.claims().path("userinfo"));
    ObjectNode answer =
        tokens(
            consent.userId(),
            consent.scopes(),
            grants.issue(refresh, consent.userId(), consent.scopes()));
    return consent.scopes().contains("openid")
        ? answer.put("id_token", IdTokens.sign(exchange, consent, quirks))
        : answer;
  }

  private ObjectNode refresh(Exchange exchange) {
    String secret = exchange.form("refresh_token");
    Grants.Token token =
        grants
            .find(secret)
            .filter(Grants.Token::refreshes)
            .orElseThrow(() -> new Rejection(400, "Invalid refresh token"));
    Rejection.unless(
        grants.liveTokens(exchange.state().account(token.userId()).user()) <= MAX_ACCESS_TOKENS,
        "too many access tokens");
    if (token.kind() == Grants.Kind.SINGLE_USE_REFRESH) {
      exchange.state().tokens.remove(secret);
      secret = grants.issue(token.kind(), token.userId(), token.scopes());
    }
    return tokens(token.userId(), token.scopes(), secret);
  }

  private ObjectNode tokens(String userId, Set<String> scopes, String refreshToken) {
    return JsonObject.of("access_token", grants.issue(Grants.Kind.USER, userId, scopes))
        .and("refresh_token", refreshToken)
        .and("expires_in", Grants.USER_LIFETIME.toSeconds())
        .and("scope", scopes)
        .and("token_type", "bearer");
  }

  private WebResponse validate(Exchange exchange) {
    Grants.Token token =
        grants
            .bearer(exchange.request().header("authorization").replaceFirst("^OAuth ", "Bearer "))
            .orElseThrow(() -> new Rejection(401, "invalid access token"));
    Optional<Account> owner = exchange.state().find(token.userId());
    return Wire.json(
        200,
        JsonObject.of("client_id", DeveloperApp.CLIENT_ID)
            .and("login", owner.map(account -> account.login).orElse(null))
            .and("user_id", owner.map(account -> account.id).orElse(null))
            .and("scopes", owner.isPresent() ? token.scopes() : null)
            .and("expires_in", Duration.between(exchange.now(), token.expiresAt()).toSeconds()));
  }

  private WebResponse revoke(Exchange exchange) {
    Rejection.unless(
        exchange.form("client_id").equals(DeveloperApp.CLIENT_ID), 404, "client does not exist");
    Rejection.unless(
        exchange.state().tokens.remove(exchange.form("token")) != null, "Invalid token");
    return WebResponse.text(200, "");
  }
}
