package dev.kickstand.simulator.kick;

import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Duration;
import java.util.Set;

/** Issuing, revoking and describing tokens. */
record TokenRoutes(ConsentRoutes consents, Grants grants, Quirks quirks) {
  private static final Duration REFRESH_LIFETIME = Duration.ofDays(30);
  private static final Duration APP_LIFETIME = Duration.ofDays(60);

  void addTo(Host oauth, Host api) {
    oauth.route("POST /oauth/token", TokenRequirement.NOTHING, this::token);
    oauth.route("POST /oauth/revoke", TokenRequirement.NOTHING, TokenRoutes::revoke);
    oauth.route(
        "POST /oauth/token/introspect", TokenRequirement.ANY_TOKEN, TokenRoutes::introspect);
    api.route(
        "POST /public/v1/token/introspect", TokenRequirement.ANY_TOKEN, TokenRoutes::introspect);
  }

  private WebResponse token(Exchange exchange) {
    Params form = exchange.form();
    if (!field(form, "client_id").equals(DeveloperApp.CLIENT_ID)
        || !field(form, "client_secret").equals(DeveloperApp.CLIENT_SECRET)) {
      throw refusal(401, "invalid_client", "The client id or secret is wrong");
    }
    return switch (field(form, "grant_type")) {
      case "authorization_code" -> exchangeCode(form);
      case "refresh_token" -> refresh(exchange.state(), field(form, "refresh_token"));
      case "client_credentials" ->
          Wire.json(
              200,
              JsonObject.of("access_token", grants.issue(Token.Kind.APP, 0, Set.of(), APP_LIFETIME))
                  .and("token_type", "Bearer")
                  .and("expires_in", APP_LIFETIME.toSeconds()));
      default -> throw refusal(400, "unsupported_grant_type", "The grant type is unknown");
    };
  }

  private WebResponse exchangeCode(Params form) {
    ConsentRoutes.Consent consent =
        consents
            .redeem(field(form, "code"))
            .orElseThrow(
                () -> refusal(400, "invalid_grant", "The code is unknown, used or expired"));
    if (!field(form, "redirect_uri").equals(consent.redirect())) {
      throw refusal(400, "invalid_grant", "The redirect_uri is not the one of the consent");
    }
    String verifier = field(form, "code_verifier");
    if (!verifier.matches("[\\w.~-]{43,128}")
        || !Ids.sha256(verifier).equals(consent.challenge())) {
      throw refusal(400, "invalid_grant", "The code_verifier does not match the challenge");
    }
    return pair(consent.userId(), consent.scopes());
  }

  private WebResponse refresh(KickState state, String secret) {
    if (quirks.refreshIsInvalid) {
      return Wire.json(400, JsonObject.of("error", "Invalid request"));
    }
    Token token =
        grants
            .working(secret)
            .filter(found -> found.kind() == Token.Kind.REFRESH)
            .orElseThrow(
                () ->
                    refusal(
                        400, "invalid_grant", "The refresh token is invalid, expired or revoked"));
    if (quirks.singleUseRefreshTokens) {
      state.tokens.remove(secret);
    }
    return pair(token.userId(), token.scopes());
  }

  private WebResponse pair(long userId, Set<String> scopes) {
    Duration lifetime = quirks.tokenLifetime;
    return Wire.json(
        200,
        JsonObject.of("access_token", grants.issue(Token.Kind.ACCESS, userId, scopes, lifetime))
            .and("token_type", "Bearer")
            .and("expires_in", lifetime.toSeconds())
            .and(
                "refresh_token", grants.issue(Token.Kind.REFRESH, userId, scopes, REFRESH_LIFETIME))
            .and("refresh_expires_in", REFRESH_LIFETIME.toSeconds())
            .and("scope", String.join(" ", scopes)));
  }

  /** Ends this token alone: Kick does not promise to end its partner. */
  private static WebResponse revoke(Exchange exchange) {
    exchange.state().tokens.remove(field(exchange.query(), "token"));
    return WebResponse.text(200, "OK");
  }

  private static WebResponse introspect(Exchange exchange) {
    return Wire.ok(
        JsonObject.of("active", true)
            .and("client_id", DeveloperApp.CLIENT_ID)
            .and("token_type", exchange.byApp() ? "app" : "user")
            .and("scope", String.join(" ", exchange.token().scopes()))
            .and("exp", exchange.token().expiresAt().getEpochSecond()));
  }

  private static String field(Params params, String name) {
    return params
        .first(name)
        .orElseThrow(() -> refusal(400, "invalid_request", name + " is missing"));
  }

  private static Rejection refusal(int status, String error, String description) {
    return new Rejection(
        Wire.json(status, JsonObject.of("error", error).and("error_description", description)));
  }
}
