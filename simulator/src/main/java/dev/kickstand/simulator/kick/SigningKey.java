package dev.kickstand.simulator.kick;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.Signature;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.RSAPrivateCrtKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;

/**
 * The key that signs simulated webhooks. FOR TESTS ONLY: anyone can derive the fixed one from this
 * file. A stack trusts it only while KICK_API_URL points at a simulator.
 */
final class SigningKey {
  private static final BigInteger EXPONENT = RSAKeyGenParameterSpec.F4;

  private final KeyPair pair;

  private SigningKey(KeyPair pair) {
    this.pair = pair;
  }

  /** The same on every run and JDK, so that a committed sample delivery keeps verifying. */
  static SigningKey fixed() {
    try {
      BigInteger p = prime("p", 1408);
      BigInteger q = prime("q", 501);
      BigInteger pLessOne = p.subtract(BigInteger.ONE);
      BigInteger qLessOne = q.subtract(BigInteger.ONE);
      BigInteger modulus = p.multiply(q);
      BigInteger d = EXPONENT.modInverse(pLessOne.multiply(qLessOne));
      KeyFactory rsa = KeyFactory.getInstance("RSA");
      return new SigningKey(
          new KeyPair(
              rsa.generatePublic(new RSAPublicKeySpec(modulus, EXPONENT)),
              rsa.generatePrivate(
                  new RSAPrivateCrtKeySpec(
                      modulus,
                      EXPONENT,
                      d,
                      p,
                      q,
                      d.mod(pLessOne),
                      d.mod(qLessOne),
                      q.modInverse(p)))));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has RSA and SHA-512", e);
    }
  }

  static SigningKey random() {
    try {
      KeyPairGenerator rsa = KeyPairGenerator.getInstance("RSA");
      rsa.initialize(2048);
      return new SigningKey(rsa.generateKeyPair());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has RSA", e);
    }
  }

  String sign(String text) {
    try {
      Signature rsa = Signature.getInstance("SHA256withRSA");
      rsa.initSign(pair.getPrivate());
      rsa.update(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(rsa.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has SHA256withRSA", e);
    }
  }

  String publicPem() {
    String lines =
        Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(pair.getPublic().getEncoded());
    return "-----BEGIN PUBLIC KEY-----\n" + lines + "\n-----END PUBLIC KEY-----";
  }

  /**
   * The first prime above 1024 hashed bits. The distance is given, to spare each start the search.
   */
  private static BigInteger prime(String name, int distance) throws NoSuchAlgorithmException {
    ByteBuffer bits = ByteBuffer.allocate(128);
    for (int half = 0; half < 2; half++) {
      bits.put(
          MessageDigest.getInstance("SHA-512")
              .digest(("kickstand test key " + name + half).getBytes(UTF_8)));
    }
    return new BigInteger(1, bits.array())
        .setBit(1023)
        .setBit(1022)
        .add(BigInteger.valueOf(distance));
  }
}
