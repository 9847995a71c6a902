package dev.kickstand.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** Short, URL-safe ids: derived from text, or unguessable. */
public final class Ids {
  /** SecureRandom reseeds after a SnapStart restore, so clones do not share a sequence. */
  private static final SecureRandom RANDOM = new SecureRandom();

  private Ids() {}

  /** 256 random bits in 43 characters, which also makes a valid PKCE verifier. */
  public static String random() {
    return encode(randomBytes(32));
  }

  /** 96 random bits in 16 characters, to tell one writer from another. */
  public static String shortRandom() {
    return encode(randomBytes(12));
  }

  /** The SHA-256 of the text in unpadded base64url, which is PKCE's S256 challenge. */
  public static String sha256(String text) {
    return encode(digest(text));
  }

  /** 128 bits in hex that stand for the parts, whatever characters those hold. */
  public static String of(String... parts) {
    StringBuilder joined = new StringBuilder();
    for (String part : parts) {
      joined.append(part.length()).append(':').append(part);
    }
    return HexFormat.of().formatHex(digest(joined.toString()), 0, 16);
  }

  /** Compares in a time that does not tell where two secrets differ. */
  public static boolean same(String one, String other) {
    return MessageDigest.isEqual(one.getBytes(UTF_8), other.getBytes(UTF_8));
  }

  public static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  public static byte[] digest(String text) {
    return Digests.of("SHA-256", text.getBytes(UTF_8));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
