package dev.kickstand.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Posts a delivery once. It follows no redirect, as Twitch does not. */
public record WebhookClient(HttpClient http) {
  /** Generous, because a local stack's first request loads all its classes. */
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  /** What the stack answered. The status is 0 if it gave no answer. */
  public record Answer(int status, String body) {
    public static final Answer NONE = new Answer(0, "");
  }

  /** The request names the address, and may have headers that are no part of the delivery. */
  public Answer post(HttpRequest.Builder request, Simulator.SignedDelivery delivery) {
    request.timeout(TIMEOUT).POST(HttpRequest.BodyPublishers.ofString(delivery.body(), UTF_8));
    delivery.headers().forEach(request::header);
    try {
      HttpResponse<String> response =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
      return new Answer(response.statusCode(), response.body());
    } catch (IOException e) {
      return Answer.NONE;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Answer.NONE;
    }
  }
}
