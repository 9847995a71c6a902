package dev.kickstand.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.crypto.Digests;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Limits;
import java.util.HexFormat;

/**
 * Checks that a webhook was signed with a subscription's secret. Immutable and thread-safe.
 *
 * <p>The type headers are not signed, so go by the body. Also check that the timestamp is recent.
 */
public final class TwitchSignatureVerifier {
  private final byte[] key;

  public TwitchSignatureVerifier(String secret) {
    key = Limits.notBlank("the secret", secret).getBytes(UTF_8);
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
    byte[] head = (messageId + timestamp).getBytes(UTF_8);
    return "sha256=" + HexFormat.of().formatHex(Digests.hmacSha256(key, head, body));
  }
}
