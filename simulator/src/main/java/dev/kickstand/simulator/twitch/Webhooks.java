package dev.kickstand.simulator.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.WebhookClient;
import java.net.URI;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Signs messages and posts them to the stack. It signs by itself, to check the stack's verifier.
 */
record Webhooks(DeveloperApp app, WebhookClient client) {

  static Simulator.SignedDelivery sign(
      Subscription subscription, String messageType, String id, String timestamp, String body) {
    Map<String, String> headers = new LinkedHashMap<>();
    headers.put("Content-Type", "application/json");
    headers.put("Twitch-Eventsub-Message-Id", id);
    headers.put("Twitch-Eventsub-Message-Retry", "0");
    headers.put("Twitch-Eventsub-Message-Type", messageType);
    headers.put(
        "Twitch-Eventsub-Message-Signature",
        "sha256=" + hmac(requireNonNull(subscription.secret()), id + timestamp + body));
    headers.put("Twitch-Eventsub-Message-Timestamp", timestamp);
    headers.put("Twitch-Eventsub-Subscription-Type", subscription.type());
    headers.put("Twitch-Eventsub-Subscription-Version", subscription.version());
    return new Simulator.SignedDelivery(Collections.unmodifiableMap(headers), body);
  }

  WebhookClient.Answer post(String callback, Simulator.SignedDelivery delivery) {
    return app.hosts(callback)
        ? client.post(HttpRequest.newBuilder(URI.create(callback)), delivery)
        : WebhookClient.Answer.NONE;
  }

  private static String hmac(String secret, String text) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has HmacSHA256", e);
    }
  }
}
