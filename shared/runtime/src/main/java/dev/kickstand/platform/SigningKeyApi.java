package dev.kickstand.platform;

import java.time.Instant;
import java.util.Optional;

/** For a platform that signs with a key of its own, which it can change. */
public interface SigningKeyApi {
  /** Asks the platform for its key, and stores it for all instances. Returns why that failed. */
  Optional<String> fetch();

  /** Judges a delivery that was kept, by the keys that are now known. It makes no call. */
  VerificationResult verifyStored(Delivery delivery, Instant arrivedAt);

  /** Whether the platform had long stopped serving this key by then. */
  boolean distrusts(String keyId, Instant at);

  /** Why the stack's latest try at fetching the key failed. */
  Optional<String> problem();
}
