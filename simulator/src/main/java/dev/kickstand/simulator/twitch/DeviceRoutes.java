package dev.kickstand.simulator.twitch;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.ConsentPage;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The device flow: its codes, and the page on which they are confirmed. */
final class DeviceRoutes {
  private static final Duration LIFETIME = Duration.ofMinutes(30);

  private final Map<String, Attempt> byDeviceCode = new HashMap<>();

  /** The user id is null until someone has agreed. */
  record Attempt(String userCode, Set<String> scopes, Instant expiresAt, @Nullable String userId) {}

  void addTo(Host host) {
    host.route("POST", "/device", this::start);
    host.route(
        "GET",
        "/activate",
        exchange ->
            ConsentPage.asking(
                Platform.TWITCH, List.copyOf(entered(exchange).getValue().scopes())));
    host.route("POST", "/activate", this::decide);
  }

  ConsentRoutes.Consent redeem(Exchange exchange) {
    Attempt attempt = byDeviceCode.get(exchange.form("device_code"));
    if (attempt == null || !exchange.now().isBefore(attempt.expiresAt())) {
      throw new Rejection(400, "invalid device code");
    }
    Rejection.unless(
        ConsentRoutes.scopes(exchange.form("scopes")).equals(attempt.scopes()),
        "invalid scope requested");
    if (attempt.userId() == null) {
      throw new Rejection(
          Wire.json(400, JsonObject.of("status", 400).and("message", "authorization_pending")));
    }
    byDeviceCode.remove(exchange.form("device_code"));
    return new ConsentRoutes.Consent(
        attempt.userId(), attempt.scopes(), "", new JsonObject(), attempt.expiresAt());
  }

  private WebResponse start(Exchange exchange) {
    Rejection.unless(exchange.form("client_id").equals(DeveloperApp.CLIENT_ID), "invalid client");
    String deviceCode = Ids.random();
    String userCode = Ids.of(deviceCode).substring(0, 8).toUpperCase(Locale.ROOT);
    byDeviceCode.put(
        deviceCode,
        new Attempt(
            userCode,
            ConsentRoutes.scopes(exchange.form("scopes")),
            exchange.now().plus(LIFETIME),
            null));
    String page =
        "http://" + exchange.request().header("host") + "/oauth2/activate?device-code=" + userCode;
    return Wire.json(
        200,
        JsonObject.of("device_code", deviceCode)
            .and("user_code", userCode)
            .and("verification_uri", page)
            .and("expires_in", LIFETIME.toSeconds())
            .and("interval", 1));
  }

  private WebResponse decide(Exchange exchange) {
    Map.Entry<String, Attempt> entry = entered(exchange);
    Attempt attempt = entry.getValue();
    ConsentRoutes.agreeing(exchange, attempt.scopes())
        .ifPresentOrElse(
            account ->
                entry.setValue(
                    new Attempt(
                        attempt.userCode(), attempt.scopes(), attempt.expiresAt(), account.id)),
            () -> byDeviceCode.remove(entry.getKey()));
    return WebResponse.text(200, "Done. Go back to the terminal.").header("Location", "/");
  }

  private Map.Entry<String, Attempt> entered(Exchange exchange) {
    String userCode = exchange.required("device-code");
    return byDeviceCode.entrySet().stream()
        .filter(each -> each.getValue().userCode().equals(userCode))
        .findFirst()
        .orElseThrow(() -> new Rejection(400, "the code is unknown or spent"));
  }
}
