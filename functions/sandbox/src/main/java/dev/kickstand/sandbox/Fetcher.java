package dev.kickstand.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.api.Deadline;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.sandbox.call.WebAddress;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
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

  private final GuardedClients clients;

  Fetcher(GuardedClients clients) {
    this.clients = clients;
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
        try (CloseableHttpClient client = clients.to(address, privateOrigins)) {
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
        } catch (IOException e) {
          throw failure(GuardedClients.describe(e));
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
