package dev.kickstand.signing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.cache.LruCache;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Predicate;

/** Checks SHA256withRSA signatures against keys in PEM form. */
public final class RsaSignatures {
  private static final LruCache<String, PublicKey> PARSED = new LruCache<>(32);

  private RsaSignatures() {}

  /**
   * Returns the text.
   *
   * @throws IllegalArgumentException if it is not an RSA public key
   */
  public static String checked(String pem) {
    PublicKey unused = parse(pem);
    return pem;
  }

  /**
   * Tells which key signed the text and the bytes after it. A signature that is not base64 has
   * none.
   */
  public static Predicate<String> madeBy(String head, byte[] body, String signature) {
    return pem -> {
      try {
        Signature rsa = Signature.getInstance("SHA256withRSA");
        rsa.initVerify(parse(pem));
        rsa.update(head.getBytes(UTF_8));
        rsa.update(body);
        byte[] decoded = Base64.getDecoder().decode(signature);
        // The decoder ignores the last character's spare bits, so several texts give these bytes.
        return Base64.getEncoder().encodeToString(decoded).startsWith(signature)
            && rsa.verify(decoded);
      } catch (SignatureException | IllegalArgumentException e) {
        return false;
      } catch (GeneralSecurityException e) {
        throw new IllegalStateException("every JVM has SHA256withRSA", e);
      }
    };
  }

  /** The key without its first and last lines and its line breaks. */
  static String base64(String pem) {
    return pem.replaceAll("-----[A-Z ]+-----|\\s", "");
  }

  private static PublicKey parse(String pem) {
    Optional<PublicKey> known = PARSED.get(pem);
    if (known.isPresent()) {
      return known.get();
    }

    try {
      X509EncodedKeySpec encoded =
          new X509EncodedKeySpec(Base64.getMimeDecoder().decode(base64(pem)));
      PublicKey key = KeyFactory.getInstance("RSA").generatePublic(encoded);
      PARSED.put(pem, key);
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IllegalArgumentException("not an RSA public key in PEM form", e);
    }
  }
}
