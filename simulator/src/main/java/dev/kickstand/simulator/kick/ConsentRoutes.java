package dev.kickstand.simulator.kick;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.Platform;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.ConsentPage;
import dev.kickstand.simulator.Rejection;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The page on which an account agrees to the app, and the codes that it hands out. */
final class ConsentRoutes {
  static final String PATH = "/oauth/authorize";

  private static final Duration CODE_LIFETIME = Duration.ofMinutes(10);
  static final Set<String> SCOPES =
      Set.of(
          "user:read",
          "channel:read",
          "channel:write",
          "channel:rewards:read",
          "channel:rewards:write",
          "chat:write",
          "streamkey:read",
          "events:subscribe",
          "moderation:ban",
          "moderation:chat_message:manage",
          "kicks:read",
          "ads:read",
          "ads:write");

  private final DeveloperApp app;
  private final Grants grants;
  private final Quirks quirks;
  private final Clock clock;
  private final Map<String, Consent> byCode = new HashMap<>();

  record Consent(
      long userId, Set<String> scopes, String redirect, String challenge, Instant expiresAt) {}

  private record Authorization(
      String redirect, List<String> scopes, String state, String challenge) {}

  ConsentRoutes(DeveloperApp app, Grants grants, Quirks quirks, Clock clock) {
    this.app = app;
    this.grants = grants;
    this.quirks = quirks;
    this.clock = clock;
  }

  void addTo(Host host) {
    host.route(
        "GET " + PATH,
        TokenRequirement.NOTHING,
        exchange -> ConsentPage.asking(Platform.KICK, parse(exchange).scopes()));
    host.route("POST " + PATH, TokenRequirement.NOTHING, this::decide);
  }

  /** A code works once, whether or not the rest of the exchange is right. */
  Optional<Consent> redeem(String code) {
    return Optional.ofNullable(byCode.remove(code))
        .filter(consent -> clock.instant().isBefore(consent.expiresAt()));
  }

  private WebResponse decide(Exchange exchange) {
    Authorization request = parse(exchange);
    Params form = exchange.form();
    Params outcome =
        form.all("decision").contains("agree")
            ? Params.of("code", code(signIn(exchange.state(), form), request))
            : Params.of("error", "access_denied");
    return WebResponse.redirect(
        URI.create(request.redirect() + "?" + outcome.and("state", request.state()).encoded()));
  }

  private static Account signIn(KickState state, Params form) {
    try {
      return form.first("user_id")
          .map(id -> state.account(Exchange.number(id)))
          .orElseGet(() -> state.account(form.first("login").orElse("").strip()));
    } catch (IllegalArgumentException e) {
      throw new Rejection(400, String.valueOf(e.getMessage()));
    }
  }

  private String code(Account account, Authorization request) {
    Set<String> granted = new TreeSet<>(request.scopes());
    granted.removeAll(quirks.withheldScopes);
    String code = grants.newSecret();
    byCode.put(
        code,
        new Consent(
            account.id,
            granted,
            request.redirect(),
            request.challenge(),
            clock.instant().plus(CODE_LIFETIME)));
    return code;
  }

  private Authorization parse(Exchange exchange) {
    // Kick's own page does this to its address, and so spoils a redirect to 127.0.0.1.
    String raw = requireNonNullElse(exchange.request().uri().getRawQuery(), "");
    Params query = Params.parse(raw.replaceFirst("127\\.0\\.0\\.1", "localhost"));
    Function<String, String> value = name -> query.first(name).orElse("");
    Authorization request =
        new Authorization(
            value.apply("redirect_uri"),
            List.of(value.apply("scope").split(" ", -1)),
            value.apply("state"),
            value.apply("code_challenge"));
    Rejection.unless(value.apply("response_type").equals("code"), "response_type must be code");
    Rejection.unless(
        value.apply("client_id").equals(DeveloperApp.CLIENT_ID), "client_id is unknown");
    Rejection.unless(app.redirectsTo(request.redirect()), "redirect_uri is not the registered one");
    Rejection.unless(SCOPES.containsAll(request.scopes()), "scope is missing or unknown");
    Rejection.unless(!request.state().isEmpty(), "state is missing");
    Rejection.unless(
        request.challenge().matches("[\\w-]{43}"), "code_challenge is missing or malformed");
    Rejection.unless(
        value.apply("code_challenge_method").equals("S256"), "code_challenge_method must be S256");
    return request;
  }
}
