package dev.kickstand.kick;

import dev.kickstand.http.Call;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The app's webhook subscriptions. Prefer the app token: it reaches any channel, and still works
 * after a streamer has disconnected the app. A user token needs {@code events:subscribe}.
 */
public final class KickSubscriptions {
  private static final String PATH = "/public/v1/events/subscriptions";

  /** Kick states no limit, but refuses a few hundred. */
  private static final int DELETE_BATCH = 50;

  private final Rest rest;

  KickSubscriptions(Rest rest) {
    this.rest = rest;
  }

  public List<Subscription> list() {
    return rest.list(rest.call("GET", PATH), Subscription.class);
  }

  public List<Subscription> list(long broadcasterUserId) {
    Limits.positive("the broadcaster's id", broadcasterUserId);
    return rest.list(
        rest.call("GET", PATH, Params.of("broadcaster_user_id", broadcasterUserId)),
        Subscription.class);
  }

  /**
   * Subscribes, and returns one result for each type. Check them: Kick reports errors inside a 200.
   * List first, since subscribing twice can make every event arrive twice.
   *
   * @param broadcasterUserId ignored with a user token, which subscribes to its owner's channel
   */
  public List<Result> create(long broadcasterUserId, Collection<Type> types) {
    Limits.positive("the broadcaster's id", broadcasterUserId);
    List<Type> wanted = types.stream().distinct().toList();
    if (wanted.isEmpty()) {
      return List.of();
    }
    Call call = rest.call("POST", PATH).json(new Request(broadcasterUserId, "webhook", wanted));
    List<Result> answered = rest.list(call, Result.class);
    return wanted.stream().map(type -> resultFor(type, answered)).toList();
  }

  /** Takes any number of subscription ids. */
  public void delete(Collection<String> ids) {
    for (List<String> batch :
        Page.batches(new LinkedHashSet<>(Limits.ids("a subscription id", ids)), DELETE_BATCH)) {
      rest.send(rest.call("DELETE", PATH, Params.NONE.andEach("id", batch)));
    }
  }

  /** The key that signs webhooks now, for {@link KickSignatureVerifier#ofPem}. Sends no token. */
  public String signingKey() {
    return rest.sendWithoutToken(rest.call("GET", "/public/v1/public-key"))
        .read(json -> Json.WIRE.read(json.at("/data/public_key"), String.class));
  }

  private static Result resultFor(Type type, List<Result> answered) {
    return answered.stream()
        .filter(result -> result.name().equals(type.name()) && result.version() == type.version())
        .findFirst()
        .orElseGet(() -> new Result(type.name(), type.version(), "", ""));
  }

  /** An event type, such as {@code new Type(KickFollow.TYPE, 1)}. */
  public record Type(String name, int version) {
    public Type {
      Limits.notBlank("the event's name", name);
      Limits.positive("the event's version", version);
    }
  }

  /**
   * How subscribing to one type went.
   *
   * @param error empty exactly when it worked
   */
  public record Result(String name, int version, String subscriptionId, String error) {
    public Result {
      name = Wire.text(name);
      subscriptionId = Wire.text(subscriptionId);
      error = Wire.text(error).strip();
      if (error.isEmpty() && subscriptionId.isEmpty()) {
        error = "Kick gave neither a subscription id nor a reason";
      }
    }

    public boolean succeeded() {
      return error.isEmpty();
    }
  }

  /** A listed subscription. Kick has listed some that deliver nothing. */
  public record Subscription(
      String id,
      String appId,
      long broadcasterUserId,
      String event,
      int version,
      String method,
      @Nullable Instant createdAt,
      @Nullable Instant updatedAt) {
    public Subscription {
      Wire.required(id, "id");
      Wire.required(event, "event");
      appId = Wire.text(appId);
      method = Wire.text(method);
      createdAt = Wire.time(createdAt);
      updatedAt = Wire.time(updatedAt);
    }
  }

  private record Request(long broadcasterUserId, String method, List<Type> events) {}
}
