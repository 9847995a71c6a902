package dev.kickstand.platform;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a delivery turned out to be. Reasons are shown to the sender, so they quote no input. */
public sealed interface VerificationResult {
  /**
   * Signed by the platform, so it is stored even if its body cannot be read.
   *
   * @param keyId the platform's key that signed it; null where the secret is ours
   */
  record Genuine(VerifiedEvent event, @Nullable String keyId) implements VerificationResult {}

  /**
   * No known key signed it, but the platform may have changed its key.
   *
   * @param delivery what is needed to judge it again
   * @param keyChecked whether the latest try at fetching the key succeeded
   */
  record UnknownKey(Delivery delivery, Instant sentAt, boolean keyChecked)
      implements VerificationResult {}

  /** A signed request to prove that the endpoint is ours, by repeating a text. */
  record Challenge(String answer, Instant sentAt) implements VerificationResult {}

  /** A header is missing or malformed. */
  record Malformed(String reason) implements VerificationResult {}

  /** The signature does not match. */
  record Forged(String reason) implements VerificationResult {}
}
