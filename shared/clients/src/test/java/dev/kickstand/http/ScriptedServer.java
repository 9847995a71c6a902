package dev.kickstand.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.kickstand.api.Deadline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A loopback server that gives its answers in order, and the last one for ever. */
final class ScriptedServer implements AfterEachCallback {
  private static final HttpClient HTTP = Transport.newClient();

  final List<Seen> seen = new CopyOnWriteArrayList<>();
  private final HttpServer server;
  private volatile List<Answer> script = List.of(answer(200, "{}"));

  record Seen(String authorization, String userAgent, String body) {}

  interface Answer {
    void give(HttpExchange exchange) throws IOException;
  }

  ScriptedServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::serve);
    server.start();
  }

  static Answer answer(int status, String body) {
    return exchange -> {
      byte[] bytes = body.getBytes(UTF_8);
      exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
      exchange.close();
    };
  }

  static Transport transport(Deadline deadline) {
    return new Transport(() -> HTTP, deadline);
  }

  void answers(Answer... answers) {
    script = List.of(answers);
  }

  Call call(String method) {
    return Call.of(
        method, URI.create("http://localhost:" + server.getAddress().getPort() + "/things"));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    server.stop(0);
  }

  private void serve(HttpExchange exchange) throws IOException {
    seen.add(
        new Seen(
            exchange.getRequestHeaders().getFirst("Authorization"),
            exchange.getRequestHeaders().getFirst("User-Agent"),
            new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
    script.get(Math.min(seen.size(), script.size()) - 1).give(exchange);
  }
}
