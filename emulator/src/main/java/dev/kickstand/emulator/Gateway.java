package dev.kickstand.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one AWS address that the functions see. An access key names its caller and admits it. If the
 * cloud behind it throws, the connection is closed without an answer.
 */
public final class Gateway implements AutoCloseable {
  private static final Pattern CREDENTIAL = Pattern.compile("Credential=([a-z]+)\\.([\\w-]+)/");

  private static final Pattern INVOCATION =
      Pattern.compile("/2015-03-31/functions/([^/]+)/invocations");

  private static final Pattern CONNECTION = Pattern.compile(".*/@connections/(.+)");

  static {
    // The JDK reads these once, so they match those of the simulators' LoopbackServer.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.idleInterval", "3600");
    System.setProperty("sun.net.httpserver.maxIdleConnections", "2000");
  }

  private final String pass = Ids.random();
  private final ExecutorService threads = Executors.newCachedThreadPool(Gateway::daemon);
  private final Cloud cloud;
  private final HttpServer server;

  public Gateway(Cloud cloud) {
    this.cloud = cloud;
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 256);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::serve);
    server.start();
  }

  /** The variables that point an AWS SDK here. */
  public Map<String, String> environment(String caller) {
    return Map.of(
        "AWS_ENDPOINT_URL",
        "http://127.0.0.1:" + server.getAddress().getPort(),
        "AWS_REGION",
        "us-east-1",
        "AWS_ACCESS_KEY_ID",
        caller + "." + pass,
        "AWS_SECRET_ACCESS_KEY",
        "unchecked");
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      WebResponse response = answer(exchange);
      byte[] body = response.body().getBytes(UTF_8);
      response.headers().forEach(exchange.getResponseHeaders()::set);
      exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private WebResponse answer(HttpExchange exchange) throws IOException {
    Matcher credential = CREDENTIAL.matcher(header(exchange, "Authorization"));
    if (!credential.find() || !Ids.same(credential.group(2), pass)) {
      return AwsCall.failure(
          403, "UnrecognizedClientException", "this is not a key of the running stack");
    }
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    return cloud.answer(call(credential.group(1), exchange, body));
  }

  /**
   * Lambda and the sockets have REST APIs, where the other services name their action in a header.
   */
  private static AwsCall call(String caller, HttpExchange exchange, String body) {
    String path = exchange.getRequestURI().getPath();
    Matcher invocation = INVOCATION.matcher(path);
    if (invocation.matches()) {
      return new AwsCall(
          caller,
          "Lambda.InvokeFunction",
          Json.OWN.write(Map.of("FunctionName", invocation.group(1), "Payload", body)));
    }
    if (path.matches("/[\\d-]+/account-settings/?")) {
      return new AwsCall(caller, "Lambda.GetAccountSettings", "{}");
    }
    Matcher connection = CONNECTION.matcher(path);
    return connection.matches()
        ? new AwsCall(
            caller,
            "execute-api.ManageConnections",
            Json.OWN.write(Map.of("ConnectionId", connection.group(1), "Data", body)))
        : new AwsCall(caller, header(exchange, "X-Amz-Target"), body);
  }

  private static String header(HttpExchange exchange, String name) {
    return requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "gateway");
    thread.setDaemon(true);
    return thread;
  }
}
