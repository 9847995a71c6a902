package dev.kickstand.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Limits;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Checks that a webhook was signed with a subscription's secret. Immutable and thread-safe.
 *
 * <p>The type headers are not signed, so go by the body. Also check that the timestamp is recent.
 */
public final class TwitchSignatureVerifier {
  private static final String ALGORITHM = "HmacSHA256";

  private final SecretKeySpec key;

  public TwitchSignatureVerifier(String secret) {
    key = new SecretKeySpec(Limits.notBlank("the secret", secret).getBytes(UTF_8), ALGORITHM);
  }

  /**
   * Compares in constant time.
   *
   * @param messageId the header {@code Twitch-Eventsub-Message-Id}
   * @param timestamp the header {@code Twitch-Eventsub-Message-Timestamp}, as it came
   * @param body the bytes as they came, before any parsing
   * @param signature the header {@code Twitch-Eventsub-Message-Signature}
   */
  public boolean verify(String messageId, String timestamp, byte[] body, String signature) {
    return Ids.same(sign(messageId, timestamp, body), signature);
  }

  /** The signature that Twitch would send, for testing a receiver. */
  public String sign(String messageId, String timestamp, byte[] body) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      mac.update((messageId + timestamp).getBytes(UTF_8));
      return "sha256=" + HexFormat.of().formatHex(mac.doFinal(body));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has " + ALGORITHM, e);
    }
  }
}
