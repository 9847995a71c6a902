package dev.kickstand.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.Tokens;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.TokenAnswer;
import dev.kickstand.json.MalformedJsonException;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Consent without a redirect: the person enters a short code at Twitch while the app polls. For one
 * thread at a time.
 *
 * @see <a
 *     href="https://dev.twitch.tv/docs/authentication/getting-tokens-oauth/#device-code-grant-flow">Twitch's
 *     guide</a>
 */
public final class TwitchDeviceFlow {
  private static final String GRANT_TYPE = "urn:ietf:params:oauth:grant-type:device_code";
  private static final Duration USUAL_INTERVAL = Duration.ofSeconds(5);

  private final TokenEndpoint endpoint;
  private final Params poll;
  private final String userCode;
  private final URI verificationUri;
  private final Deadline expiry;
  private final Duration lifetime;
  private Duration interval;
  private boolean needsSecret;

  private TwitchDeviceFlow(TokenEndpoint endpoint, Params scopes, JsonNode json) {
    this.endpoint = endpoint;
    poll = scopes.and("device_code", text(json, "device_code"));
    userCode = text(json, "user_code");
    verificationUri = address(text(json, "verification_uri"));
    lifetime = Duration.ofSeconds(json.path("expires_in").asLong(1800));
    expiry = Deadline.after(lifetime);
    interval =
        Duration.ofSeconds(Math.max(1, json.path("interval").asLong(USUAL_INTERVAL.toSeconds())));
  }

  static TwitchDeviceFlow start(TokenEndpoint endpoint, Set<String> scopes) {
    Params asked = Params.of("scopes", String.join(" ", new TreeSet<>(scopes)));
    return endpoint
        .obtain(endpoint.post("/device", asked).repeatable(true))
        .read(json -> new TwitchDeviceFlow(endpoint, asked, json));
  }

  public String userCode() {
    return userCode;
  }

  /** Where the person enters the code. */
  public URI verificationUri() {
    return verificationUri;
  }

  public Duration lifetime() {
    return lifetime;
  }

  /** How long to wait before the next poll. */
  public Duration interval() {
    return interval;
  }

  /**
   * Polls until the person has agreed.
   *
   * @throws ApiException.Refused if they declined or the code has expired
   * @throws ApiException.TryLater if the thread is interrupted, or the builder's deadline comes
   *     first
   */
  public Tokens await() {
    while (Backoff.pause(interval, expiry.within(endpoint.transport().deadline()))) {
      Optional<Tokens> tokens = poll();
      if (tokens.isPresent()) {
        return tokens.get();
      }
    }
    String call = "waiting for the device code";
    throw expiry.allows(interval.plusSeconds(1))
        ? new ApiException.TryLater(call, 0, "the wait was cut short")
        : new ApiException.Refused(call, 0, "it was not confirmed in time");
  }

  /**
   * Asks once. Absent while the person has not answered, or Twitch cannot be reached.
   *
   * @throws ApiException.Refused if they declined or the code has expired
   */
  public Optional<Tokens> poll() {
    Call call =
        needsSecret
            ? endpoint.grant(GRANT_TYPE, poll)
            : endpoint.post("/token", poll.and("grant_type", GRANT_TYPE));
    Reply reply;
    try {
      reply = endpoint.transport().send(call);
    } catch (ApiException unreachable) {
      return Optional.empty();
    }
    if (reply.succeeded()) {
      return Optional.of(reply.read(TokenAnswer::read));
    }
    if (reply.status() == 429 || TokenEndpoint.hasError(reply, "slow_down")) {
      interval = interval.plus(USUAL_INTERVAL);
    } else if (!needsSecret
        && endpoint.clientSecret() != null
        && reply.reason().toLowerCase(Locale.ROOT).contains("client")) {
      // The guide lists no secret for this grant, and is silent on confidential clients.
      needsSecret = true;
    } else if (reply.status() < 500 && !TokenEndpoint.hasError(reply, "authorization_pending")) {
      throw new ApiException.Refused(call.toString(), reply.status(), reply.reason());
    }
    return Optional.empty();
  }

  private static URI address(String text) {
    try {
      return URI.create(text);
    } catch (IllegalArgumentException e) {
      throw new MalformedJsonException("its verification_uri is not an address");
    }
  }

  private static String text(JsonNode json, String field) {
    String text = json.path(field).asText("");
    if (text.isBlank()) {
      throw new MalformedJsonException("it has no " + field);
    }
    return text;
  }
}
