package dev.kickstand.twitch.oauth;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.token.TokenAnswer;
import dev.kickstand.token.Tokens;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Consent without a redirect: the person enters a short code at Twitch while we poll. */
public final class DeviceFlow {
  private static final String GRANT_TYPE = "urn:ietf:params:oauth:grant-type:device_code";
  private static final Duration USUAL_INTERVAL = Duration.ofSeconds(5);

  private final OAuthServer server;
  private final Params poll;
  private final String userCode;
  private final String page;
  private final Duration lifetime;
  private Duration interval;
  private boolean needsSecret;

  private DeviceFlow(OAuthServer server, Params scopes, JsonNode json) {
    this.server = server;
    poll = scopes.and("device_code", text(json, "device_code"));
    userCode = text(json, "user_code");
    page = text(json, "verification_uri");
    lifetime = Duration.ofSeconds(json.path("expires_in").asLong(1800));
    interval =
        Duration.ofSeconds(Math.max(1, json.path("interval").asLong(USUAL_INTERVAL.toSeconds())));
  }

  public static DeviceFlow start(OAuthServer server, Set<String> scopes) {
    Params asked = Params.of("scopes", String.join(" ", new TreeSet<>(scopes)));
    return server
        .obtain(server.post("/oauth2/device", asked).repeatable(true))
        .read(json -> new DeviceFlow(server, asked, json));
  }

  public String userCode() {
    return userCode;
  }

  /** Where the person enters the code. */
  public String page() {
    return page;
  }

  public Duration lifetime() {
    return lifetime;
  }

  /** How long to wait before the next poll. */
  public Duration interval() {
    return interval;
  }

  /**
   * Asks once. Absent while the person has not answered, or Twitch cannot be reached.
   *
   * @throws ApiException.Refused if they declined or the code has expired
   */
  public Optional<Tokens> poll() {
    Call call =
        needsSecret
            ? server.grant(GRANT_TYPE, poll)
            : server.post("/oauth2/token", poll.and("grant_type", GRANT_TYPE));
    Reply reply;
    try {
      reply = server.transport().send(call);
    } catch (ApiException unreachable) {
      return Optional.empty();
    }
    if (reply.succeeded()) {
      return Optional.of(reply.read(TokenAnswer::read));
    }
    if (reply.status() == 429 || OAuthServer.says(reply, "slow_down")) {
      interval = interval.plus(USUAL_INTERVAL);
    } else if (!needsSecret && reply.reason().toLowerCase(Locale.ROOT).contains("client")) {
      // The guide lists no secret for this grant, and is silent on confidential clients.
      needsSecret = true;
    } else if (reply.status() < 500 && !OAuthServer.says(reply, "authorization_pending")) {
      throw new ApiException.Refused(call.toString(), reply.status(), reply.reason());
    }
    return Optional.empty();
  }

  private static String text(JsonNode json, String field) {
    String text = json.path(field).asText("");
    if (text.isBlank()) {
      throw new MalformedJsonException("it has no " + field);
    }
    return text;
  }
}
