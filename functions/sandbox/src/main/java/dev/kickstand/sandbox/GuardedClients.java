package dev.kickstand.sandbox;

import dev.kickstand.cache.Lazy;
import dev.kickstand.sandbox.call.PublicAddresses;
import dev.kickstand.sandbox.call.WebAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;

/** Makes HTTP clients that can reach one public address, and follow no redirect. */
final class GuardedClients {
  private final Resolver resolver;

  /** Made after the snapshot, whose copies would share its random numbers. */
  private final Lazy<TlsSocketStrategy> tls = new Lazy<>(DefaultClientTlsStrategy::createDefault);

  /** Finds a host's addresses. */
  interface Resolver {
    InetAddress[] resolve(String host) throws UnknownHostException;
  }

  private static final class PrivateAddressException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  GuardedClients(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Loads the client's classes and the trusted certificates, and makes no request. */
  static void warmUp() {
    try {
      pinnedTo(new InetAddress[0], DefaultClientTlsStrategy.createDefault()).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  CloseableHttpClient to(WebAddress address, List<URI> privateOrigins) throws IOException {
    InetAddress[] found = resolver.resolve(address.uri().getHost());
    if (!address.isAmong(privateOrigins) && !Stream.of(found).allMatch(PublicAddresses::include)) {
      throw new PrivateAddressException();
    }
    return pinnedTo(found, tls.get());
  }

  /** In words that name no address. */
  static String describe(IOException failure) {
    if (failure instanceof PrivateAddressException) {
      return "may only reach public addresses";
    } else if (failure instanceof UnknownHostException) {
      return "found no such host";
    } else if (failure instanceof ConnectException) {
      return "could not connect";
    }
    return failure instanceof SSLException ? "could not make a secure connection" : "got no answer";
  }

  /** It connects to the addresses that were judged, whatever the name would resolve to by now. */
  private static CloseableHttpClient pinnedTo(InetAddress[] addresses, TlsSocketStrategy tls) {
    SystemDefaultDnsResolver pinned =
        new SystemDefaultDnsResolver() {
          @Override
          public InetAddress[] resolve(String host) {
            return addresses;
          }
        };
    return HttpClients.custom()
        .setConnectionManager(
            PoolingHttpClientConnectionManagerBuilder.create()
                .setDnsResolver(pinned)
                .setTlsSocketStrategy(tls)
                .build())
        .setUserAgent("Kickstand")
        .disableRedirectHandling()
        .disableAutomaticRetries()
        .disableCookieManagement()
        .disableAuthCaching()
        .build();
  }
}
