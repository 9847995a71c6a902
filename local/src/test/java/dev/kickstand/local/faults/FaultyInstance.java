package dev.kickstand.local.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.http.Params;
import dev.kickstand.http.Transport;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.runner.HostedFunction;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.stack.Stack;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One instance of a function, with all its calls going through an address of its own. Once it has
 * died, nothing that it does reaches anyone, and its answer is thrown away.
 */
final class FaultyInstance implements AutoCloseable {
  private static final HttpClient HTTP = Transport.newClient();
  private static final Pattern STATE = Pattern.compile("\"state\":\"(\\w+)\"");

  private final String name;
  private final FaultRunContext runContext;
  private final LoopbackServer server = new LoopbackServer(0, this::serve);
  private final HostedFunction function;
  private final Set<String> spentTokens = ConcurrentHashMap.newKeySet();
  private volatile boolean dead;

  FaultyInstance(String name, FaultRunContext runContext) {
    this.name = name;
    this.runContext = runContext;
    Map<String, String> environment = runContext.stack().operatorEnvironment();
    List.of("AWS_ENDPOINT_URL", "KICK_API_URL", "KICK_OAUTH_URL")
        .forEach(each -> environment.put(each, server.origin().toString()));
    environment.put("SETTINGS_KEPT_SECONDS", "3");
    Stack stack =
        new Stack(
            environment,
            runContext.stack().clock,
            line -> {
              if (!dead) {
                runContext.ledger().logged(Json.OWN.tree(line));
              }
            });
    function =
        new HostedFunction(
            runContext.stack().runner().function(name).spec(), stack, runContext.stack().app());
  }

  /** The function's answer, or nothing if it died or threw. */
  Optional<JsonNode> invoke(JsonNode event) {
    dead = false;
    spentTokens.clear();
    try {
      return Optional.of(function.invoke(event)).filter(answer -> !dead);
    } catch (CommandException thrown) {
      if (thrown.getMessage().contains(HostedFunction.LEFT_RUNNING)) {
        runContext.ledger().leftRunning(name);
      }
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse serve(LoopbackServer.Request request) {
    if (dead) {
      return AwsCall.failure(400, "Dead", "this function has died");
    }
    String target = request.header("x-amz-target");
    if (request.path().endsWith("/public-key")) {
      // Stands for the bundled key, which needs no call.
      return forward(request);
    }
    if (target.isEmpty()) {
      String what =
          request.path().replaceFirst("^/(public/v\\d/)?", "").replaceFirst("/[\\w-]{36}$", "");
      return suffer(
          runContext.schedule().of(name + " " + request.method() + " " + what, true, true),
          true,
          () -> platform(request));
    }
    AwsCall call = new AwsCall(name, target, request.text());
    boolean changes = !call.action().matches("(Batch)?Get.*|Query");
    return suffer(
        runContext.schedule().of(name + " " + kind(call), false, changes),
        false,
        () -> runContext.aws(call));
  }

  private WebResponse suffer(CallFault fault, boolean platform, Supplier<WebResponse> endpoint) {
    return switch (fault) {
      case NONE -> endpoint.get();
      case FAILS ->
          platform
              ? Fault.error(500, "on purpose").answer(endpoint)
              : AwsInterceptor.DOWN.answer(endpoint);
      case THROTTLED ->
          platform
              ? Fault.error(429, "slow down").answer(endpoint)
              : AwsCall.failure(400, "ThrottlingException", "slow down");
      case HTML -> Fault.html(403).answer(endpoint);
      case HANGS -> Fault.hang().answer(endpoint);
      case ANSWER_LOST -> {
        Set<String> before = Set.copyOf(spentTokens);
        WebResponse unused = endpoint.get();
        runContext
            .tokens()
            .restore(spentTokens.stream().filter(token -> !before.contains(token)).toList());
        throw new LoopbackServer.HangUp();
      }
      case DIES_BEFORE -> die();
      case DIES_AFTER -> {
        WebResponse unused = endpoint.get();
        yield die();
      }
    };
  }

  private WebResponse die() {
    dead = true;
    runContext.tokens().restore(spentTokens);
    return AwsCall.failure(400, "Dead", "this function has died");
  }

  private WebResponse platform(LoopbackServer.Request request) {
    Optional<String> token =
        Params.parse(request.path().equals("/oauth/token") ? request.text() : "")
            .first("refresh_token");
    if (token.isEmpty()) {
      return forward(request);
    }
    WebResponse answer =
        runContext.tokens().refresh(token.get(), spentTokens::add, () -> forward(request));
    if (dead) {
      runContext.tokens().restore(spentTokens);
    }
    return answer;
  }

  private WebResponse forward(LoopbackServer.Request request) {
    String origin =
        runContext
            .stack()
            .kick()
            .settings()
            .get(request.path().startsWith("/oauth") ? "KICK_OAUTH_URL" : "KICK_API_URL");
    HttpRequest.Builder copy =
        HttpRequest.newBuilder(URI.create(origin + request.uri()))
            .method(request.method(), HttpRequest.BodyPublishers.ofByteArray(request.body()));
    Stream.of("authorization", "content-type", "user-agent")
        .filter(request.headers()::containsKey)
        .forEach(header -> copy.header(header, request.header(header)));
    HttpResponse<String> answer =
        HTTP.sendAsync(copy.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
    return WebResponse.of(answer.statusCode(), "application/json", answer.body());
  }

  /**
   * Tells the writes apart, such as {@code PutItem event RUNNING} from {@code PutItem event DONE}.
   */
  private static String kind(AwsCall call) {
    if (!call.action().matches("PutItem|BatchWriteItem")) {
      return call.action();
    }
    JsonNode item =
        call.json().findValues("Item").stream()
            .min(Comparator.comparing(each -> each.at("/pk/S").asText()))
            .orElseThrow();
    String partition = item.at("/pk/S").asText();
    String row =
        (partition.startsWith("kick") ? item.at("/sk/S").asText() : partition)
            .replaceFirst("#.*", "");
    String data = item.at("/data/S").asText();
    Matcher state = STATE.matcher(data);
    return call.action()
        + " "
        + row
        + (state.find()
            ? " " + state.group(1)
            : data.contains("\"leasedUntil\":\"2") ? " leased" : "");
  }
}
