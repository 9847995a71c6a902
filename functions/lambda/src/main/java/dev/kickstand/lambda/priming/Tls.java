package dev.kickstand.lambda.priming;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Call;
import dev.kickstand.http.Transport;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.Set;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Loads and compiles what a first TLS connection needs, with handshakes on loopback. */
final class Tls {
  /** Enough for the compiler to have taken over the arithmetic. */
  private static final int HANDSHAKES = 12;

  private static final int TIMEOUT_MILLIS = 20_000;

  private Tls() {}

  static void load() throws GeneralSecurityException, IOException {
    SSLContext unused = SSLContext.getDefault();
    checkSignatures();
    LoopbackCertificates certificates = LoopbackCertificates.named("Priming");
    try (StubServer server =
        new StubServer(certificates.serverContext().getServerSocketFactory())) {
      server.serve(request -> Json.OWN.object());
      URI address = URI.create(server.origin());
      for (int i = 0; i < HANDSHAKES; i++) {
        // A new context has no session to resume, so it checks the certificate again.
        postAsToAws(address, certificates.clientContext(i % 4 == 0 ? "TLSv1.2" : "TLSv1.3"));
      }
      getAsFromAPlatform(address, certificates.clientContext("TLS"));
    }
  }

  private static void postAsToAws(URI address, SSLContext context) throws IOException {
    HttpsURLConnection https = (HttpsURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    https.setSSLSocketFactory(context.getSocketFactory());
    https.setConnectTimeout(TIMEOUT_MILLIS);
    https.setReadTimeout(TIMEOUT_MILLIS);
    https.setDoOutput(true);
    https.getOutputStream().write(new byte[2048]);
    try (InputStream answer = https.getInputStream()) {
      answer.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static void getAsFromAPlatform(URI address, SSLContext context) {
    HttpClient client =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).sslContext(context).build();
    new Transport(() -> client, Deadline.none()).send(Call.of("GET", address));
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
