package dev.kickstand.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.api.Deadline;
import dev.kickstand.cache.Lazy;
import dev.kickstand.handler.DeferredText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.jspecify.annotations.Nullable;

/** Makes GET requests to public addresses. */
final class Fetcher {
  private static final Duration LIMIT = Duration.ofSeconds(4);
  private static final int MAX_REDIRECTS = 3;
  private static final int MAX_BYTES = 512 * 1024;

  /** <a href="https://docs.nightbot.tv/variables/urlfetch">Nightbot's rule</a>. */
  private static final int TOO_LONG_FOR_CHAT = 400;

  private final Resolver resolver;

  /** Made after the snapshot, whose copies would share its random numbers. */
  private final Lazy<TlsSocketStrategy> tls = new Lazy<>(DefaultClientTlsStrategy::createDefault);

  /** Finds a host's addresses. */
  interface Resolver {
    InetAddress[] resolve(String host) throws UnknownHostException;
  }

  Fetcher(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Loads the client's classes and the trusted certificates, and makes no request. */
  void warmUp() {
    try (CloseableHttpClient unused =
        clientFor(new InetAddress[0], DefaultClientTlsStrategy.createDefault())) {
      // Building it was the point.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String get(String url, DeferredText.Fetch fetch, List<URI> privateOrigins, Deadline overall)
      throws PartFailedException {
    WebAddress address =
        WebAddress.parse(url).orElseThrow(() -> failure("needs an http or https address"));
    if (fetch.origins().stream().noneMatch(address::hasOriginOf)) {
      throw failure("may only reach a host that the command names");
    }
    Deadline deadline = Deadline.after(LIMIT).within(overall);
    if (!deadline.allows(Duration.ZERO)) {
      throw failure("had no time left");
    }
    Exchange exchange = new Exchange(fetch.headers(), privateOrigins);
    String body =
        TimedTask.run(
            "urlfetch", () -> exchange.follow(address), deadline.remaining(), exchange::cancel);
    if (!fetch.json() && body.codePointCount(0, body.length()) >= TOO_LONG_FOR_CHAT) {
      throw failure("needs an answer of less than " + TOO_LONG_FOR_CHAT + " characters");
    }
    return body;
  }

  /** One fetch with its redirects. */
  private final class Exchange {
    private final Map<String, String> headers;
    private final List<URI> privateOrigins;
    private @Nullable HttpGet running;
    private boolean cancelled;

    Exchange(Map<String, String> headers, List<URI> privateOrigins) {
      this.headers = headers;
      this.privateOrigins = privateOrigins;
    }

    String follow(WebAddress first) throws PartFailedException {
      WebAddress address = first;
      for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        try (CloseableHttpClient client = clientFor(admitted(address), tls.get())) {
          // Never closed in the usual way, which would read the rest of an endless body.
          ClassicHttpResponse response = client.executeOpen(null, start(address), null);
          Header location = response.getFirstHeader("Location");
          if (response.getCode() / 100 == 2) {
            return body(response.getEntity());
          } else if (response.getCode() / 100 != 3 || location == null) {
            throw failure("was answered with status " + response.getCode());
          }
          address =
              address
                  .resolve(location.getValue())
                  .orElseThrow(() -> failure("was redirected to no web address"));
        } catch (UnknownHostException e) {
          throw failure("found no such host");
        } catch (SSLException e) {
          throw failure("could not make a secure connection");
        } catch (IOException e) {
          throw failure("got no answer");
        }
      }
      throw failure("was redirected more than " + MAX_REDIRECTS + " times");
    }

    synchronized void cancel() {
      cancelled = true;
      if (running != null) {
        running.cancel();
      }
    }

    private synchronized HttpGet start(WebAddress address) throws IOException {
      if (cancelled) {
        throw new IOException("cancelled");
      }
      running = new HttpGet(address.uri());
      headers.forEach(running::setHeader);
      return running;
    }

    private InetAddress[] admitted(WebAddress address)
        throws UnknownHostException, PartFailedException {
      InetAddress[] found = resolver.resolve(address.uri().getHost());
      boolean excepted = privateOrigins.stream().map(URI::toString).anyMatch(address::hasOriginOf);
      if (!excepted && !Stream.of(found).allMatch(PublicAddresses::include)) {
        throw failure("may only reach public addresses");
      }
      return found;
    }
  }

  /** It connects to the addresses that were judged, whatever the name would resolve to by now. */
  private static CloseableHttpClient clientFor(InetAddress[] addresses, TlsSocketStrategy tls) {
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

  private static String body(@Nullable HttpEntity entity) throws IOException, PartFailedException {
    if (entity == null) {
      return "";
    }
    byte[] bytes = entity.getContent().readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw failure("was answered with more than " + MAX_BYTES / 1024 + " KiB");
    }
    Charset charset =
        ContentType.getCharset(ContentType.parseLenient(entity.getContentType()), UTF_8);
    return new String(bytes, charset).replace("\uFEFF", "").strip();
  }

  private static PartFailedException failure(String what) {
    return new PartFailedException("urlfetch " + what);
  }
}
