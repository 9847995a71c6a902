package dev.kickstand.local.bench;

import dev.kickstand.lambda.priming.LoopbackCertificates;
import dev.kickstand.simulator.server.Daemons;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Puts TLS in front of a stack's AWS address, as AWS has it, and counts the connections. */
final class TlsFront implements AutoCloseable {
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("tls"));
  private final AtomicInteger connections = new AtomicInteger();
  private final InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  private final ServerSocket listener;
  private final URI plain;
  private final Path trustStore;

  /**
   * It writes a trust store into the folder: the JDK's own, so that it is as slow to load, and one
   * more root.
   */
  TlsFront(URI plain, Path folder) throws IOException {
    this.plain = plain;
    trustStore = folder.resolve("cacerts");
    try (OutputStream file = Files.newOutputStream(trustStore)) {
      LoopbackCertificates certificates = LoopbackCertificates.named("Benchmark");
      KeyStore roots = KeyStore.getInstance("JKS");
      try (InputStream usual =
          Files.newInputStream(
              Path.of(System.getProperty("java.home"), "lib", "security", "cacerts"))) {
        roots.load(usual, null);
      }
      roots.setCertificateEntry("benchmark", certificates.root());
      roots.store(file, new char[0]);
      listener =
          certificates.serverContext().getServerSocketFactory().createServerSocket(0, 50, loopback);
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
    threads.execute(this::acceptAll);
  }

  /** What points a function here. */
  Map<String, String> environment() {
    return Map.of(
        "AWS_ENDPOINT_URL",
        "https://" + plain.getHost() + ":" + listener.getLocalPort(),
        "JAVA_TOOL_OPTIONS",
        "-Djavax.net.ssl.trustStore=\"" + trustStore + "\"");
  }

  /** Each began with a handshake. */
  int connections() {
    return connections.get();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }

  private void acceptAll() {
    try {
      while (!listener.isClosed()) {
        Socket client = listener.accept();
        connections.incrementAndGet();
        Socket backend = new Socket(loopback, plain.getPort());
        threads.execute(() -> copy(client, backend));
        threads.execute(() -> copy(backend, client));
      }
    } catch (IOException closed) {
      // The benchmark is over, or its next call fails and says so.
    }
  }

  private static void copy(Socket from, Socket to) {
    try (to) {
      to.setTcpNoDelay(true);
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException hungUp) {
      // Closing the other end passes that on.
    }
  }
}
