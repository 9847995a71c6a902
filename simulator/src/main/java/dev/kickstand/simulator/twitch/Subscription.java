package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.simulator.JsonObject;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An EventSub subscription.
 *
 * @param target the callback, or a socket's session id
 * @param secret null for a socket
 * @param owner the user whose token made it, or empty for the app's
 */
public record Subscription(
    String id,
    String status,
    String type,
    String version,
    Map<String, String> condition,
    String target,
    @Nullable String secret,
    String owner,
    int cost,
    Instant createdAt) {
  static final String ENABLED = "enabled";
  static final String PENDING = "webhook_callback_verification_pending";

  public boolean delivers() {
    return status.equals(ENABLED);
  }

  boolean alive() {
    return delivers() || status.equals(PENDING);
  }

  boolean names(String userId) {
    return condition.containsValue(userId);
  }

  Subscription with(String newStatus) {
    return new Subscription(
        id, newStatus, type, version, condition, target, secret, owner, cost, createdAt);
  }

  ObjectNode json() {
    Map<String, String> shown = new LinkedHashMap<>(condition);
    if (type.equals(EventKind.RAID.type())) {
      shown.putIfAbsent("from_broadcaster_user_id", "");
    }
    ObjectNode transport =
        secret == null
            ? JsonObject.of("method", "websocket").and("session_id", target)
            : JsonObject.of("method", "webhook").and("callback", target);
    return JsonObject.of("id", id)
        .and("status", status)
        .and("type", type)
        .and("version", version)
        .and("cost", cost)
        .and("condition", shown)
        .and("transport", transport)
        .and("created_at", createdAt);
  }

  @Override
  public String toString() {
    return type + " " + condition + " " + status;
  }
}
