package dev.kickstand.lambda.priming;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** The slow parts of a first TLS connection that can be done with nobody to connect to. */
final class Tls {
  private Tls() {}

  static void load() throws GeneralSecurityException, IOException {
    writeHello();
    checkSignatures();
  }

  /** Loads the trust store, the cipher suites and the key exchanges. */
  private static void writeHello() throws GeneralSecurityException, IOException {
    SSLEngine engine = SSLContext.getDefault().createSSLEngine();
    engine.setUseClientMode(true);
    engine.wrap(
        ByteBuffer.allocate(0), ByteBuffer.allocate(engine.getSession().getPacketBufferSize()));
  }

  /** A root certificate signs itself, so one of each kind exercises RSA and elliptic curves. */
  private static void checkSignatures() throws GeneralSecurityException {
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init((KeyStore) null);
    Set<String> seen = new HashSet<>();
    for (X509Certificate root :
        ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()) {
      if (root.getSubjectX500Principal().equals(root.getIssuerX500Principal())
          && seen.add(root.getSigAlgName())) {
        root.verify(root.getPublicKey());
      }
    }
  }
}
