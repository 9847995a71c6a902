package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * EventSub subscriptions. Webhooks need the app token and sockets a user token, and each kind of
 * token sees only its own. In a stack the reconciler manages them.
 */
public final class TwitchSubscriptions {
  private static final String PATH = "/eventsub/subscriptions";

  private final Helix helix;

  TwitchSubscriptions(Helix helix) {
    this.helix = helix;
  }

  /** Twitch then challenges the callback, so the result is pending. A duplicate is a 409. */
  public Subscription createWebhook(
      String type, String version, Map<String, String> condition, URI callback, String secret) {
    if (!secret.matches("\\p{ASCII}{10,100}")) {
      throw new IllegalArgumentException("the secret must be 10 to 100 ASCII characters");
    }
    return create(
        type,
        version,
        condition,
        Map.of("method", "webhook", "callback", callback.toString(), "secret", secret));
  }

  public Subscription createOnSocket(
      String type, String version, Map<String, String> condition, String sessionId) {
    return create(
        type,
        version,
        condition,
        Map.of("method", "websocket", "session_id", Fields.id("the session's id", sessionId)));
  }

  /** Oldest first, those that have ended included. */
  public Stream<Subscription> list() {
    return list(Params.NONE);
  }

  /** Those whose condition names this user. */
  public Stream<Subscription> ofUser(String userId) {
    return list(Params.of("user_id", Fields.id("the user's id", userId)));
  }

  public Stream<Subscription> ofType(String type) {
    return list(Params.of("type", Limits.notBlank("the type", type)))
        .filter(each -> each.type().equals(type));
  }

  public Stream<Subscription> withStatus(String status) {
    return list(Params.of("status", Limits.notBlank("the status", status)));
  }

  public Optional<Subscription> byId(String id) {
    return list(Params.of("subscription_id", Fields.id("the subscription's id", id))).findFirst();
  }

  public Usage usage() {
    return helix
        .send(helix.call("GET", PATH, Params.NONE))
        .read(json -> Json.WIRE.read(json, Usage.class));
  }

  /** Does nothing if there is no such subscription. */
  public void delete(String id) {
    Params query = Params.of("id", Fields.id("the subscription's id", id));
    unless404(() -> helix.send(helix.call("DELETE", PATH, query)));
  }

  private Stream<Subscription> list(Params filter) {
    return helix.paged(PATH, filter, Subscription.class);
  }

  private Subscription create(
      String type, String version, Map<String, String> condition, Map<String, String> transport) {
    Map<String, Object> request =
        Map.of("type", type, "version", version, "condition", condition, "transport", transport);
    // A repeat cannot make a second one: it gets a 409.
    return helix.first(
        helix.call("POST", PATH, Params.NONE).json(request).repeatable(true), Subscription.class);
  }

  /**
   * A subscription.
   *
   * @param status an open set, in which only {@code enabled} delivers
   */
  public record Subscription(
      String id,
      String status,
      String type,
      String version,
      int cost,
      Map<String, String> condition,
      Destination transport,
      Instant createdAt) {
    public Subscription {
      Fields.require(id, "id");
    }
  }

  /** Where events go: a webhook's callback, or a socket's session. */
  public record Destination(String method, String callback, String sessionId) {}

  /** What the subscriptions cost, against the limit. Those of consenting users are free. */
  public record Usage(long total, long totalCost, long maxTotalCost) {}
}
