package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.ConsentPage;
import dev.kickstand.simulator.Rejection;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The page on which an account agrees to the app, and the codes that it hands out. */
final class ConsentRoutes {
  private static final Duration CODE_LIFETIME = Duration.ofMinutes(10);
  private static final Set<String> SCOPES =
      Set.of(
          "openid",
          "bits:read",
          "channel:bot",
          "channel:manage:broadcast",
          "channel:manage:polls",
          "channel:manage:predictions",
          "channel:manage:raids",
          "channel:manage:redemptions",
          "channel:manage:schedule",
          "channel:manage:videos",
          "channel:moderate",
          "channel:read:goals",
          "channel:read:polls",
          "channel:read:predictions",
          "channel:read:redemptions",
          "channel:read:subscriptions",
          "chat:edit",
          "chat:read",
          "clips:edit",
          "moderator:manage:announcements",
          "moderator:manage:banned_users",
          "moderator:manage:chat_messages",
          "moderator:read:followers",
          "user:bot",
          "user:read:broadcast",
          "user:read:chat",
          "user:read:email",
          "user:write:chat");

  private final DeveloperApp app;
  private final Map<String, Consent> byCode = new HashMap<>();

  /** The claims are the JSON of the request, with {@code id_token} and {@code userinfo}. */
  record Consent(
      String userId, Set<String> scopes, String nonce, JsonNode claims, Instant expiresAt) {}

  ConsentRoutes(DeveloperApp app) {
    this.app = app;
  }

  void addTo(Host host) {
    host.route(
        "GET",
        "/authorize",
        exchange -> ConsentPage.asking(Platform.TWITCH, List.copyOf(asked(exchange))));
    host.route("POST", "/authorize", this::decide);
  }

  /** A code works once, whether or not the rest of the exchange is right. */
  Consent redeem(Exchange exchange) {
    Consent consent = byCode.remove(exchange.form("code"));
    if (consent == null || !exchange.now().isBefore(consent.expiresAt())) {
      throw new Rejection(400, "Invalid authorization code");
    }
    Rejection.unless(
        app.redirectsTo(exchange.form("redirect_uri")),
        "Parameter redirect_uri does not match registered URI");
    return consent;
  }

  static Set<String> scopes(String spaced) {
    Set<String> scopes = new TreeSet<>(List.of(spaced.split(" ", -1)));
    Rejection.unless(SCOPES.containsAll(scopes), "invalid scope requested");
    return scopes;
  }

  /** The account that agreed on the page, or absent if the person declined. */
  static Optional<Account> agreeing(Exchange exchange, Set<String> scopes) {
    if (!exchange.form("decision").equals("agree")) {
      return Optional.empty();
    }
    try {
      String id = exchange.form("user_id");
      Account account =
          id.isEmpty()
              ? exchange.state().named(exchange.form("login").strip())
              : exchange.state().account(id);
      Grants.agree(account, scopes);
      return Optional.of(account);
    } catch (IllegalArgumentException e) {
      throw new Rejection(400, String.valueOf(e.getMessage()));
    }
  }

  private WebResponse decide(Exchange exchange) {
    Set<String> scopes = asked(exchange);
    Params outcome =
        agreeing(exchange, scopes)
            .map(
                account -> {
                  String code = Ids.random();
                  byCode.put(
                      code,
                      new Consent(
                          account.id,
                          scopes,
                          exchange.optional("nonce").orElse(""),
                          Json.WIRE.treeOrMissing(exchange.optional("claims").orElse("{}")),
                          exchange.now().plus(CODE_LIFETIME)));
                  return Params.of("code", code).and("scope", String.join(" ", scopes));
                })
            .orElse(
                Params.of("error", "access_denied")
                    .and("error_description", "The user denied you access"));
    return WebResponse.redirect(
        URI.create(
            exchange.required("redirect_uri")
                + "?"
                + outcome.and("state", exchange.optional("state").orElse(null)).encoded()));
  }

  private Set<String> asked(Exchange exchange) {
    Rejection.unless(
        exchange.required("response_type").equals("code"), "response_type must be code");
    Rejection.unless(
        exchange.required("client_id").equals(DeveloperApp.CLIENT_ID), "invalid client");
    Rejection.unless(app.redirectsTo(exchange.required("redirect_uri")), "redirect_mismatch");
    return scopes(exchange.required("scope"));
  }
}
