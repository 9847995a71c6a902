package dev.kickstand.simulator.kick;

import dev.kickstand.simulator.SigningKey;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.WebhookClient;
import dev.kickstand.simulator.server.Daemons;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Signs events and delivers them, once: Kick does not retry. */
final class Webhooks implements AutoCloseable {

  private final DeveloperApp app;
  private final Subscriptions subscriptions;
  private final WebhookClient client;
  private final Clock clock;
  private final ExecutorService background =
      Executors.newSingleThreadExecutor(Daemons.named("kick-webhooks"));
  private volatile SigningKey key = SigningKey.fixed();

  Webhooks(DeveloperApp app, Subscriptions subscriptions, WebhookClient client, Clock clock) {
    this.app = app;
    this.subscriptions = subscriptions;
    this.client = client;
    this.clock = clock;
  }

  String publicPem() {
    String lines =
        Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(key.publicKey().getEncoded());
    return "-----BEGIN PUBLIC KEY-----\n" + lines + "\n-----END PUBLIC KEY-----";
  }

  void rotateKey() {
    key = SigningKey.random();
  }

  /** Delivers to each subscription under a delivery id of its own, and returns the statuses. */
  List<Integer> publish(Payload event) {
    return send(event, subscribersOf(event));
  }

  /** For the events that a call to the API causes, which must not hold up that call's answer. */
  void publishLater(Payload event) {
    List<Subscriptions.Subscription> subscribers = subscribersOf(event);
    background.execute(() -> send(event, subscribers));
  }

  void awaitDeliveries() {
    CompletableFuture.runAsync(() -> {}, background).join();
  }

  /** The webhook's status, or 0 if it gave none. */
  int deliver(Simulator.SignedDelivery delivery) {
    URI webhook =
        app.webhook()
            .orElseThrow(
                () ->
                    new IllegalStateException("no webhook is registered with the simulated Kick"));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(webhook).header("User-Agent", "Go-http-client/1.1");
    return client.post(request, delivery).status();
  }

  @Override
  public void close() {
    background.shutdownNow();
  }

  private List<Subscriptions.Subscription> subscribersOf(Payload event) {
    return app.webhook().isEmpty()
        ? List.of()
        : subscriptions.of(event.channel()).stream()
            .filter(each -> each.type().equals(event.type()) && !each.silent())
            .toList();
  }

  private List<Integer> send(Payload event, List<Subscriptions.Subscription> subscribers) {
    return subscribers.stream()
        .map(each -> deliver(sign(event.type(), event.body(), each.id())))
        .toList();
  }

  Simulator.SignedDelivery sign(String type, String body, String subscriptionId) {
    Instant now = clock.instant();
    return sign(
        type, body, Ulids.at(now), now.truncatedTo(ChronoUnit.SECONDS).toString(), subscriptionId);
  }

  Simulator.SignedDelivery sign(
      String type, String body, String deliveryId, String timestamp, String subscriptionId) {
    Map<String, String> headers = new LinkedHashMap<>();
    headers.put("Content-Type", "application/json");
    headers.put("Kick-Event-Message-Id", deliveryId);
    headers.put("Kick-Event-Subscription-Id", subscriptionId);
    headers.put("Kick-Event-Message-Timestamp", timestamp);
    headers.put(
        "Kick-Event-Signature",
        Base64.getEncoder().encodeToString(key.sign(deliveryId + "." + timestamp + "." + body)));
    headers.put("Kick-Event-Type", type);
    headers.put("Kick-Event-Version", "1");
    return new Simulator.SignedDelivery(Collections.unmodifiableMap(headers), body);
  }
}
