package dev.kickstand.ingest;

import dev.kickstand.Platform;
import dev.kickstand.config.ConfigException;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.web.WebRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/** Verifies a delivery, stores it, and only then answers: Kick does not send it twice. */
public record Webhook(
    Platforms platforms,
    TimeWindow window,
    EventQueue eventQueue,
    UnverifiedDeliveries unverified,
    Log log,
    Metrics metrics) {
  private static final int MAX_BODY = 256 * 1024;
  private static final String OUT_OF_TIME = "the signed time is outside the allowed window";

  public WebResponse receive(WebRequest request) {
    Optional<Platform> platform = request.platform().filter(platforms.known()::contains);
    if (platform.isEmpty()) {
      return refuse(404, "no such platform");
    }
    if (request.body().length > MAX_BODY) {
      return refuse(413, "the body is over 256 KiB");
    }
    try {
      return answer(
          platform.get(),
          platforms.receive(platform.get(), new Delivery(request.headers(), request.body())));
    } catch (SdkException | ConfigException e) {
      log.error("a delivery could not be stored", e);
      metrics.count(Metric.STORES_FAILED);
      return WebResponse.text(503, "could not store the delivery");
    }
  }

  private WebResponse answer(Platform platform, VerificationResult result) {
    if (result instanceof VerificationResult.Genuine genuine) {
      return store(genuine.event(), genuine.keyId());
    }
    if (result instanceof VerificationResult.UnknownKey unknown) {
      if (!window.admits(unknown.sentAt())) {
        return refuse(401, OUT_OF_TIME);
      }
      return unknown.keyChecked()
          ? refuseAndKeep(platform, unknown.delivery())
          : hold(platform, unknown.delivery());
    }
    if (result instanceof VerificationResult.Challenge challenge) {
      return window.admits(challenge.sentAt())
          ? WebResponse.text(200, challenge.answer())
          : refuse(401, OUT_OF_TIME);
    }
    return result instanceof VerificationResult.Malformed malformed
        ? refuse(400, malformed.reason())
        : refuse(401, ((VerificationResult.Forged) result).reason());
  }

  private WebResponse store(VerifiedEvent verified, @Nullable String keyId) {
    if (!window.admits(verified.sentAt())) {
      return refuse(401, OUT_OF_TIME);
    }
    eventQueue.store(Envelope.of(verified, keyId));
    log.with("eventId", verified.eventId())
        .with("channel", verified.channel())
        .with("type", verified.topic().type())
        .with("deliveryId", verified.deliveryId())
        .info("verified and stored");
    return WebResponse.text(200, "stored");
  }

  private WebResponse hold(Platform platform, Delivery delivery) {
    metrics.count(Metric.SIGNING_KEY_PROBLEMS);
    if (!unverified.add(platform, UnverifiedDeliveries.Kind.HELD, delivery)) {
      metrics.count(Metric.STORES_FAILED);
      return refuse(
          503, "the signing key cannot be fetched, and there is no room to hold the delivery");
    }
    log.warn("held a delivery until the signing key can be fetched");
    return WebResponse.text(202, "held until it can be verified");
  }

  /** The key may have changed since it was last fetched. */
  private WebResponse refuseAndKeep(Platform platform, Delivery delivery) {
    try {
      unverified.add(platform, UnverifiedDeliveries.Kind.REFUSED, delivery);
    } catch (SdkException e) {
      log.warn("a refused delivery was not kept for a second look", e);
    }
    return refuse(401, "the signature is not " + platform.title() + "'s");
  }

  private WebResponse refuse(int status, String reason) {
    log.with("status", status).warn("refused a delivery: " + reason);
    return WebResponse.text(status, reason);
  }
}
