package dev.kickstand.lambda.priming;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.HexFormat;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.security.auth.x500.X500Principal;

/**
 * A root certificate, and one that it has issued for 127.0.0.1. Their key is no secret, so nothing
 * but a context made here may trust them. The JDK has no public API that writes a certificate.
 *
 * @see <a href="https://www.rfc-editor.org/rfc/rfc5280#section-4.1">RFC 5280</a>
 */
public record LoopbackCertificates(Certificate root, Certificate server) {
  private static final int SEQUENCE = 0x30;
  private static final byte[] VERSION_3_SERIAL_1 = hex("a003020102020101");
  private static final byte[] SHA256_WITH_RSA = hex("300d06092a864886f70d01010b0500");
  private static final byte[] IS_AN_AUTHORITY = hex("300f0603551d130101ff040530030101ff");
  private static final byte[] NAMES_127_0_0_1 = hex("300f0603551d110408300687047f000001");

  public static LoopbackCertificates named(String name) throws GeneralSecurityException {
    return new LoopbackCertificates(
        issue(name, name, IS_AN_AUTHORITY), issue(name, name + " server", NAMES_127_0_0_1));
  }

  public SSLContext serverContext() throws GeneralSecurityException, IOException {
    KeyStore store = emptyStore();
    store.setKeyEntry(
        "server", PrimingKey.PAIR.getPrivate(), new char[0], new Certificate[] {server});
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, new char[0]);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }

  SSLContext clientContext(String protocol) throws GeneralSecurityException, IOException {
    KeyStore store = emptyStore();
    store.setCertificateEntry("root", root);
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext context = SSLContext.getInstance(protocol);
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  /** Not PKCS #12, which would stretch its password ten thousand times. */
  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }

  private static Certificate issue(String issuer, String subject, byte[] extension)
      throws GeneralSecurityException {
    byte[] signed =
        der(
            SEQUENCE,
            VERSION_3_SERIAL_1,
            SHA256_WITH_RSA,
            new X500Principal("CN=" + issuer).getEncoded(),
            der(SEQUENCE, time("20200101000000Z"), time("99991231235959Z")),
            new X500Principal("CN=" + subject).getEncoded(),
            PrimingKey.PAIR.getPublic().getEncoded(),
            der(0xa3, der(SEQUENCE, extension)));
    byte[] signature = der(0x03, new byte[1], PrimingKey.sign(signed));
    return CertificateFactory.getInstance("X.509")
        .generateCertificate(
            new ByteArrayInputStream(der(SEQUENCE, signed, SHA256_WITH_RSA, signature)));
  }

  private static byte[] time(String text) {
    return der(0x18, text.getBytes(US_ASCII));
  }

  /**
   * A tag, a length and the parts. No value here is between 128 and 255 bytes long, or over 64 KB.
   */
  private static byte[] der(int tag, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 127) {
      out.write(0x82);
      out.write(length >> 8);
    }
    out.write(length);
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
