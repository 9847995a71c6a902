package dev.kickstand.kick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.signing.KeyHistoryStore;
import dev.kickstand.signing.KeyRing;
import dev.kickstand.signing.RsaSignatures;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Checks that Kick signed a webhook. Thread-safe.
 *
 * <p>One key serves every app, and the type header is not signed. So also check that the timestamp
 * is recent, that the broadcaster is yours, and that the body fits the type.
 */
public final class KickSignatureVerifier {
  /** Takes a test of which key made a signature, and says whether a trusted one did. */
  private final Predicate<Predicate<String>> anyTrustedKey;

  private KickSignatureVerifier(Predicate<Predicate<String>> anyTrustedKey) {
    this.anyTrustedKey = anyTrustedKey;
  }

  /**
   * Starts with the bundled key, and follows Kick when it changes its key. Keep one for the whole
   * process: a mismatch fetches the key, at most once in 30 seconds, and a key that Kick has
   * replaced is trusted for ten minutes more.
   *
   * @param servedKey usually {@code kick.subscriptions()::signingKey}
   */
  public static KickSignatureVerifier following(Supplier<String> servedKey) {
    return following(servedKey, Clock.systemUTC());
  }

  static KickSignatureVerifier following(Supplier<String> servedKey, Clock clock) {
    KeyRing keys = new KeyRing(bundledPem(), KeyHistoryStore.NONE);
    KeyRing.Source kick =
        new KeyRing.Source(
            () -> RsaSignatures.checked(servedKey.get()), clock, (warning, cause) -> {});
    return new KickSignatureVerifier(
        madeBy -> {
          KeyRing.Result result = keys.check(madeBy, kick);
          if (result instanceof KeyRing.Undecided undecided) {
            throw new ApiException.TryLater("fetching Kick's signing key", 0, undecided.reason());
          }
          return result instanceof KeyRing.Signed;
        });
  }

  /**
   * Trusts only the key that Kick served when this release was made. It needs no network, and
   * refuses every delivery once Kick changes its key, so prefer {@link #following}.
   */
  public static KickSignatureVerifier bundled() {
    return ofPem(bundledPem());
  }

  /**
   * Trusts only this key, such as the one from {@link KickSubscriptions#signingKey}.
   *
   * @throws IllegalArgumentException if the text is not an RSA public key
   */
  public static KickSignatureVerifier ofPem(String pem) {
    String key = RsaSignatures.checked(pem);
    return new KickSignatureVerifier(madeBy -> madeBy.test(key));
  }

  @Internal
  public static String bundledPem() {
    try (InputStream pem = KickSignatureVerifier.class.getResourceAsStream("public-key.pem")) {
      return new String(requireNonNull(pem, "the bundled key").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Whether the signature is a trusted key's. One that is not even base64 is simply not.
   *
   * @param messageId the header {@code Kick-Event-Message-Id}
   * @param timestamp the header {@code Kick-Event-Message-Timestamp}, as it came
   * @param body the bytes as they came, before any parsing
   * @param signature the header {@code Kick-Event-Signature}
   * @throws ApiException.TryLater from a {@linkplain #following following} verifier, if no known
   *     key matches and Kick's cannot be fetched. Kick does not send again, so keep the delivery
   */
  public boolean verify(String messageId, String timestamp, byte[] body, String signature) {
    return anyTrustedKey.test(
        RsaSignatures.madeBy(messageId + "." + timestamp + ".", body, signature));
  }
}
