package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Store;
import dev.kickstand.simulator.WebhookClient;
import dev.kickstand.simulator.server.Daemons;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The subscriptions that the simulated Twitch holds, and the messages that it sends them. */
public final class EventSub {
  private final Store<TwitchState> store;
  private final Webhooks webhooks;
  private final Clock clock;
  private final Map<String, Consumer<String>> sockets = new ConcurrentHashMap<>();
  private final ExecutorService background =
      Executors.newSingleThreadExecutor(Daemons.named("twitch-eventsub"));

  EventSub(Store<TwitchState> store, Webhooks webhooks, Clock clock) {
    this.store = store;
    this.webhooks = webhooks;
    this.clock = clock;
  }

  /** Every subscription, once the challenges that are under way have been answered. */
  public List<Subscription> all() {
    awaitDeliveries();
    return now();
  }

  /** Adds a subscription behind the stack's back, in any state and with any callback. */
  public void add(Subscription subscription) {
    store.change(state -> state.subscriptions.put(subscription.id(), subscription));
  }

  /** Gives the chosen subscriptions a status, and tells nobody. */
  public void mark(Predicate<Subscription> which, String status) {
    store.change(
        state ->
            state.subscriptions.replaceAll(
                (id, each) -> which.test(each) ? each.with(status) : each));
  }

  /** Ends the chosen subscriptions, and returns the status of each revocation message. */
  public List<Integer> revoke(Predicate<Subscription> which, String status) {
    List<Subscription> ending =
        all().stream().filter(Subscription::delivers).filter(which).toList();
    mark(ending::contains, status);
    return ending.stream()
        .map(
            each ->
                send(each.with(status), "revocation", new JsonObject(), clock.instant()).status())
        .toList();
  }

  /** Lets subscriptions name this session, whose frames then go to the consumer. */
  public void openSocket(String sessionId, Consumer<String> frames) {
    sockets.put(sessionId, frames);
  }

  public void closeSocket(String sessionId) {
    sockets.remove(sessionId);
    mark(each -> each.target().equals(sessionId), "websocket_disconnected");
  }

  /** Waits for the challenges and events that calls to Helix have caused. */
  public void awaitDeliveries() {
    CompletableFuture.runAsync(() -> {}, background).join();
  }

  boolean hasSocket(String sessionId) {
    return sockets.containsKey(sessionId);
  }

  List<Subscription> now() {
    return store.apply(state -> List.copyOf(state.subscriptions.values()));
  }

  void challengeLater(Subscription subscription) {
    background.execute(
        () -> {
          String challenge = Ids.random();
          WebhookClient.Answer answer =
              send(
                  subscription,
                  "webhook_callback_verification",
                  JsonObject.of("challenge", challenge),
                  clock.instant());
          boolean met = answer.status() == 200 && answer.body().equals(challenge);
          mark(
              subscription::equals,
              met ? Subscription.ENABLED : "webhook_callback_verification_failed");
        });
  }

  /** Sends to each subscription under a message id of its own. A socket counts as a 200. */
  List<Integer> publish(Payload payload) {
    Instant sentAt = clock.instant();
    return now().stream()
        .filter(Subscription::delivers)
        .filter(payload::isFor)
        .map(
            each ->
                send(each, "notification", JsonObject.of("event", payload.event()), sentAt)
                    .status())
        .toList();
  }

  /** For the events that a call to Helix causes, which must not hold up that call's answer. */
  void publishLater(Payload payload) {
    background.execute(() -> publish(payload));
  }

  void close() {
    background.shutdownNow();
  }

  private WebhookClient.Answer send(
      Subscription to, String messageType, ObjectNode body, Instant sentAt) {
    body.set("subscription", to.json());
    if (to.secret() != null) {
      return webhooks.post(
          to.target(),
          Webhooks.sign(to, messageType, Wire.newId(), sentAt.toString(), body.toString()));
    }
    ObjectNode metadata =
        JsonObject.of("message_id", Wire.newId())
            .and("message_type", messageType)
            .and("message_timestamp", sentAt)
            .and("subscription_type", to.type())
            .and("subscription_version", to.version());
    sockets
        .getOrDefault(to.target(), lost -> {})
        .accept(JsonObject.of("metadata", metadata).and("payload", body).toString());
    return new WebhookClient.Answer(200, "");
  }
}
