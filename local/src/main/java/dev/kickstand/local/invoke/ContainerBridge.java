package dev.kickstand.local.invoke;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Transport;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.CommandException;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.stack.BridgeRoute;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a container reach what listens on this machine's loopback: AWS's stand-in and the
 * simulators, and nothing else. Every request must carry the key.
 */
final class ContainerBridge implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final Pattern ACCESS_KEY = Pattern.compile("Credential=([^/]+)/");

  /** Those of one connection, and our own. */
  private static final Pattern NOT_PASSED_ON =
      Pattern.compile(
          "(?i)host|connection|keep-alive|upgrade|expect|date|content-length|(accept|transfer)-encoding|x-kickstand-.*");

  private final HttpClient http = Transport.newClient();
  private final Backends backends;
  private final LoopbackServer server;

  /**
   * What stands behind it.
   *
   * @param platforms the origins of the simulators
   */
  record Backends(URI aws, Set<String> platforms, String key) {
    @Override
    public String toString() {
      return "the stack at " + aws;
    }
  }

  ContainerBridge(InetAddress address, Backends backends) {
    this.backends = backends;
    try {
      server = new LoopbackServer(new InetSocketAddress(address, 0), this::serve);
    } catch (UncheckedIOException e) {
      throw new CommandException(
          "cannot listen on "
              + address.getHostAddress()
              + "; --listen takes an address of this machine",
          e);
    }
  }

  URI origin() {
    return server.origin();
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse serve(LoopbackServer.Request request) {
    String platform = request.header(BridgeRoute.ORIGIN_HEADER);
    Matcher accessKey = ACCESS_KEY.matcher(request.header("authorization"));
    String key =
        platform.isEmpty() && accessKey.find()
            ? accessKey.group(1)
            : request.header(BridgeRoute.KEY_HEADER);
    if (!Ids.same(key, backends.key())) {
      return WebResponse.text(403, "this is not a key of the running stack");
    }
    if (!platform.isEmpty() && !backends.platforms().contains(platform)) {
      return WebResponse.text(403, "the stack's settings name no platform at that address");
    }
    return forward(request, platform.isEmpty() ? backends.aws().toString() : platform);
  }

  private WebResponse forward(LoopbackServer.Request request, String origin) {
    URI asked = request.uri();
    HttpRequest.Builder copy =
        HttpRequest.newBuilder(
                URI.create(
                    origin
                        + asked.getRawPath()
                        + (asked.getRawQuery() == null ? "" : "?" + asked.getRawQuery())))
            .timeout(TIMEOUT)
            .method(request.method(), HttpRequest.BodyPublishers.ofByteArray(request.body()));
    passedOn(request.headers()).forEach(copy::header);
    try {
      HttpResponse<String> answer =
          http.send(copy.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
      Map<String, String> headers = new HashMap<>();
      answer.headers().map().forEach((name, values) -> headers.put(name, String.join(",", values)));
      return new WebResponse(answer.statusCode(), passedOn(headers), List.of(), answer.body());
    } catch (IOException e) {
      throw new LoopbackServer.HangUp();
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      throw new LoopbackServer.HangUp();
    }
  }

  private static Map<String, String> passedOn(Map<String, String> headers) {
    Map<String, String> kept = new HashMap<>(headers);
    kept.keySet().removeIf(NOT_PASSED_ON.asMatchPredicate());
    return kept;
  }
}
