package dev.kickstand.simulator;

import static java.math.BigInteger.ONE;

import dev.kickstand.crypto.Ids;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A key that signs simulated webhooks or ID tokens. FOR TESTS ONLY: anyone can derive the fixed one
 * from this file, and factor the others. A stack trusts it only while a platform's address points
 * at a simulator.
 *
 * <p>To a verifier it is an ordinary RSA key of 2048 bits. It has sixteen primes instead of two,
 * which the JDK cannot sign with, because two take seconds to find, and twenty times as long to
 * sign with.
 *
 * @see <a href="https://www.rfc-editor.org/rfc/rfc8017#section-3">RFC 8017, multi-prime RSA</a>
 */
public final class SigningKey {
  private static final BigInteger EXPONENT = RSAKeyGenParameterSpec.F4;
  private static final int PRIMES = 16;
  private static final int BYTES = 256;

  /** What precedes the hash in EMSA-PKCS1-v1_5: the padding, and SHA-256's DigestInfo. */
  private static final String PREFIX =
      "0001" + "ff".repeat(202) + "00" + "3031300d060960864801650304020105000420";

  private static final SigningKey FIXED = new SigningKey("kickstand test key");

  private final BigInteger modulus;
  private final List<Factor> factors;

  /** A prime, with its exponent and its coefficient in the Chinese remainder theorem. */
  private record Factor(BigInteger prime, BigInteger exponent, BigInteger coefficient) {
    static Factor of(BigInteger prime, BigInteger modulus) {
      BigInteger others = modulus.divide(prime);
      return new Factor(
          prime,
          EXPONENT.modInverse(prime.subtract(ONE)),
          others.multiply(others.modInverse(prime)));
    }

    BigInteger shareOfSignature(BigInteger message) {
      return message.modPow(exponent, prime).multiply(coefficient);
    }
  }

  private SigningKey(String seed) {
    List<BigInteger> primes = IntStream.range(0, PRIMES).mapToObj(i -> prime(seed + i)).toList();
    modulus = primes.stream().reduce(ONE, BigInteger::multiply);
    factors = primes.stream().map(prime -> Factor.of(prime, modulus)).toList();
  }

  /** The same on every run and JDK, so that a committed sample delivery keeps verifying. */
  public static SigningKey fixed() {
    return FIXED;
  }

  public static SigningKey random() {
    return new SigningKey(Ids.random());
  }

  /** As SHA256withRSA does. */
  public byte[] sign(String text) {
    BigInteger message = new BigInteger(PREFIX + HexFormat.of().formatHex(Ids.digest(text)), 16);
    BigInteger signature =
        factors.stream()
            .map(factor -> factor.shareOfSignature(message))
            .reduce(BigInteger.ZERO, BigInteger::add)
            .mod(modulus);
    // The extra bit keeps leading zeros.
    byte[] bytes = signature.setBit(BYTES * 8).toByteArray();
    return Arrays.copyOfRange(bytes, 1, bytes.length);
  }

  public RSAPublicKey publicKey() {
    try {
      return (RSAPublicKey)
          KeyFactory.getInstance("RSA").generatePublic(new RSAPublicKeySpec(modulus, EXPONENT));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has RSA", e);
    }
  }

  private static BigInteger prime(String seed) {
    byte[] bits = Arrays.copyOf(Ids.digest(seed), BYTES / PRIMES);
    // So that the product has its full length.
    bits[0] = (byte) 0xff;
    return Stream.iterate(
            new BigInteger(1, bits).nextProbablePrime(), BigInteger::nextProbablePrime)
        .filter(prime -> prime.subtract(ONE).gcd(EXPONENT).equals(ONE))
        .findFirst()
        .orElseThrow();
  }
}
