package dev.kickstand.lambda.priming;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.Signature;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.RSAPrivateCrtKeySpec;
import java.security.spec.RSAPublicKeySpec;

/**
 * An RSA key that only the priming run trusts. It is no secret: its factors are the two largest
 * primes below 2^1024, because finding random ones takes seconds.
 */
final class PrimingKey {
  private static final BigInteger P = BigInteger.TWO.pow(1024).subtract(BigInteger.valueOf(105));
  private static final BigInteger Q = BigInteger.TWO.pow(1024).subtract(BigInteger.valueOf(179));

  static final KeyPair PAIR = derive();

  private PrimingKey() {}

  static byte[] sign(byte[] content) {
    try {
      Signature rsa = Signature.getInstance("SHA256withRSA");
      rsa.initSign(PAIR.getPrivate());
      rsa.update(content);
      return rsa.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has SHA256withRSA", e);
    }
  }

  private static KeyPair derive() {
    BigInteger modulus = P.multiply(Q);
    BigInteger exponent = RSAKeyGenParameterSpec.F4;
    BigInteger belowP = P.subtract(BigInteger.ONE);
    BigInteger belowQ = Q.subtract(BigInteger.ONE);
    BigInteger secret = exponent.modInverse(belowP.multiply(belowQ));
    try {
      KeyFactory rsa = KeyFactory.getInstance("RSA");
      return new KeyPair(
          rsa.generatePublic(new RSAPublicKeySpec(modulus, exponent)),
          rsa.generatePrivate(
              new RSAPrivateCrtKeySpec(
                  modulus,
                  exponent,
                  secret,
                  P,
                  Q,
                  secret.mod(belowP),
                  secret.mod(belowQ),
                  Q.modInverse(P))));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has RSA", e);
    }
  }
}
