package dev.kickstand.simulator.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** An HTTP server on 127.0.0.1 that turns each request into one answer. */
public final class LoopbackServer implements AutoCloseable {
  /** API Gateway's own limit. */
  private static final int MAX_BODY = 10 * 1024 * 1024;

  static {
    // Without this, each small answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // Closing an idle connection races with its next request, and a webhook is not sent twice.
    System.setProperty("sun.net.httpserver.idleInterval", "3600");
    System.setProperty("sun.net.httpserver.maxIdleConnections", "2000");
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("http"));

  /** A request, with header names in lower case and repeated headers joined by commas. */
  @SuppressWarnings(
      "ArrayRecordComponent") // Signatures cover exact bytes, and nothing compares two.
  public record Request(String method, URI uri, Map<String, String> headers, byte[] body) {
    public String path() {
      return uri.getPath();
    }

    public Params query() {
      return Params.parse(uri.getRawQuery());
    }

    public String text() {
      return new String(body, UTF_8);
    }

    public String header(String lowerCaseName) {
      return headers.getOrDefault(lowerCaseName, "");
    }
  }

  /** Thrown by a handler to close the connection without an answer. */
  public static final class HangUp extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Port 0 takes any free one. */
  public LoopbackServer(int port, Function<Request, WebResponse> handler) {
    this(new InetSocketAddress(ipv4Loopback(), port), handler);
  }

  /** On another of this machine's addresses, for a handler that checks who is calling. */
  public LoopbackServer(InetSocketAddress address, Function<Request, WebResponse> handler) {
    try {
      server = HttpServer.create(address, 256);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot listen on port " + address.getPort() + ": " + e.getMessage(), e);
    }
    server.setExecutor(threads);
    server.createContext("/", exchange -> serve(exchange, handler));
    server.start();
  }

  public URI origin() {
    return URI.create(
        "http://"
            + server.getAddress().getAddress().getHostAddress()
            + ":"
            + server.getAddress().getPort());
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  /** Not the JDK's own choice, which may be ::1. */
  public static InetAddress ipv4Loopback() {
    try {
      return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void serve(HttpExchange exchange, Function<Request, WebResponse> handler)
      throws IOException {
    try (exchange) {
      WebResponse response = answer(exchange, handler);
      response.headers().forEach(exchange.getResponseHeaders()::set);
      response.cookies().forEach(cookie -> exchange.getResponseHeaders().add("Set-Cookie", cookie));
      byte[] body =
          exchange.getRequestMethod().equals("HEAD")
              ? new byte[0]
              : response.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
      if (body.length > 0) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private static WebResponse answer(HttpExchange exchange, Function<Request, WebResponse> handler)
      throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY + 1);
    if (body.length > MAX_BODY) {
      exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
      return WebResponse.text(413, "The body is over 10 MB.");
    }
    Map<String, String> headers = new HashMap<>();
    exchange
        .getRequestHeaders()
        .forEach(
            (name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(",", values)));
    try {
      return handler.apply(
          new Request(exchange.getRequestMethod(), exchange.getRequestURI(), headers, body));
    } catch (HangUp e) {
      throw new IOException("hung up on purpose", e);
    } catch (RuntimeException e) {
      return WebResponse.text(500, e.getClass().getSimpleName() + ": " + e.getMessage());
    }
  }
}
