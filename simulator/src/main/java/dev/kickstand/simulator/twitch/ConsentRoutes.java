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

  /** All of Twitch's, since a feature may ask for any. */
  private static final Set<String> SCOPES =
      Set.of(
"""
analytics:read:extensions analytics:read:games bits:read channel:bot
channel:edit:commercial channel:manage:ads channel:manage:broadcast channel:manage:clips
channel:manage:extensions channel:manage:guest_star channel:manage:moderators
channel:manage:polls channel:manage:predictions channel:manage:raids
channel:manage:redemptions channel:manage:schedule channel:manage:videos
channel:manage:vips channel:moderate channel:read:ads channel:read:charity
channel:read:editors channel:read:goals channel:read:guest_star channel:read:hype_train
channel:read:polls channel:read:predictions channel:read:redemptions
channel:read:stream_key channel:read:subscriptions channel:read:vips chat:edit chat:read
clips:edit editor:manage:clips moderation:read moderator:manage:announcements
moderator:manage:automod moderator:manage:automod_settings moderator:manage:banned_users
moderator:manage:blocked_terms moderator:manage:chat_messages
moderator:manage:chat_settings moderator:manage:guest_star moderator:manage:shield_mode
moderator:manage:shoutouts moderator:manage:suspicious_users
moderator:manage:unban_requests moderator:manage:warnings
moderator:read:automod_settings moderator:read:banned_users moderator:read:blocked_terms
moderator:read:chat_messages moderator:read:chat_settings moderator:read:chatters
moderator:read:followers moderator:read:guest_star moderator:read:moderators
moderator:read:shield_mode moderator:read:shoutouts moderator:read:suspicious_users
moderator:read:unban_requests moderator:read:vips moderator:read:warnings openid
user:bot user:edit user:edit:broadcast user:manage:blocked_users user:manage:chat_color
user:manage:whispers user:read:blocked_users user:read:broadcast user:read:chat
user:read:email user:read:emotes user:read:follows user:read:moderated_channels
user:read:subscriptions user:read:whispers user:write:chat whispers:read
"""
              .split("\\s+"));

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
