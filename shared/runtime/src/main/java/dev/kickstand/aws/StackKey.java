package dev.kickstand.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.config.ConfigException;
import dev.kickstand.crypto.Digests;
import dev.kickstand.crypto.Ids;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.ProviderException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Supplier;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The stack's one generated secret, and what is derived from it. */
public final class StackKey {
  private static final String CIPHER = "AES/GCM/NoPadding";
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;

  private final Supplier<String> secret;

  public StackKey(Supplier<String> secret) {
    this.secret = secret;
  }

  /** A secret of its own for each purpose. Knowing one tells nothing of the others. */
  public String derive(String purpose) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(hmac("secret:" + purpose));
  }

  /** Encrypts text so that it opens only for the same owner, and not when copied to another. */
  public String seal(String text, String owner) {
    byte[] nonce = Ids.randomBytes(NONCE_BYTES);
    try {
      byte[] sealed = cipher(Cipher.ENCRYPT_MODE, nonce, owner).doFinal(text.getBytes(UTF_8));
      return Base64.getEncoder()
          .encodeToString(
              ByteBuffer.allocate(NONCE_BYTES + sealed.length).put(nonce).put(sealed).array());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has " + CIPHER, e);
    }
  }

  /**
   * Decrypts what was sealed.
   *
   * @throws ConfigException if it was sealed with another key or for another owner, or was altered
   */
  public String open(String sealed, String owner) {
    return tryOpen(sealed, owner)
        .orElseThrow(
            () ->
                new ConfigException(
                    "the stack's key does not open what is stored for "
                        + owner
                        + "; restore the key secret's earlier value, or connect again"));
  }

  /** Absent where {@link #open} throws. */
  public Optional<String> tryOpen(String sealed, String owner) {
    try {
      byte[] bytes = Base64.getDecoder().decode(sealed);
      Cipher cipher = cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(bytes, NONCE_BYTES), owner);
      return Optional.of(
          new String(cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES), UTF_8));
    } catch (GeneralSecurityException | IllegalArgumentException | ProviderException e) {
      return Optional.empty();
    }
  }

  private Cipher cipher(int mode, byte[] nonce, String owner) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance(CIPHER);
    cipher.init(
        mode, new SecretKeySpec(hmac("encryption"), "AES"), new GCMParameterSpec(TAG_BITS, nonce));
    cipher.updateAAD(owner.getBytes(UTF_8));
    return cipher;
  }

  private byte[] hmac(String label) {
    return Digests.hmacSha256(Ids.digest(secret.get()), label.getBytes(UTF_8));
  }
}
