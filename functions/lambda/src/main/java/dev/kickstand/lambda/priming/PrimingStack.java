package dev.kickstand.lambda.priming;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.Tokens;
import dev.kickstand.event.User;
import dev.kickstand.grant.GrantId;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import dev.kickstand.platform.Delivery;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.wiring.WebhookWiring;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.net.ServerSocketFactory;

/** A stack that shares nothing with the real one. Its log and metrics go nowhere. */
public final class PrimingStack implements AutoCloseable {
  private static final Duration STEP_TIMEOUT = Duration.ofSeconds(30);

  private final StubServer server = new StubServer(ServerSocketFactory.getDefault());

  private final Queue<String> loggedProblems = new ConcurrentLinkedQueue<>();
  private final StubResponses responses;
  private final Stack stack;

  PrimingStack(Clock clock) throws IOException {
    responses = new StubResponses(settings(server.origin()));
    server.serve(responses::answer);
    stack = new Stack(environment(server.origin()), clock, this::logged);
  }

  public Stack stack() {
    return stack;
  }

  public InvocationContext invocation() {
    return new InvocationContext(stack, Deadline.after(STEP_TIMEOUT));
  }

  public StoreWiring stores() {
    return new StoreWiring(invocation());
  }

  /** Stores its one channel on a platform, with a grant. */
  public ChannelId connect(Platform platform) {
    User owner = new User("1", "priming", "Priming");
    ChannelId id = new ChannelId(platform, owner.id());
    Set<String> scopes =
        Set.of(
            "chat:write",
            "user:write:chat",
            "user:bot",
            "channel:bot",
            "moderation:ban",
            "moderation:chat_message:manage",
            "moderator:manage:banned_users",
            "moderator:manage:chat_messages");
    new PlatformWiring(invocation())
        .grantStore()
        .connect(GrantId.of(id), owner, new Tokens("a", "r", Duration.ofHours(1), scopes), scopes);
    stores().channels().connect(id, owner);
    return id;
  }

  /** The webhook request for a line in its one channel. */
  public WebRequest chat(Platform platform, String text) {
    Instant now = stack.clock().instant();
    Delivery delivery =
        platform == Platform.KICK
            ? SignedDeliveries.kick(text, now)
            : SignedDeliveries.twitch(text, now, stack.key().derive("twitch eventsub 1"));
    return new WebRequest(
        URI.create(server.origin()),
        "POST /webhooks/{platform}",
        Map.of("platform", platform.key()),
        Params.NONE,
        delivery.headers(),
        Map.of(),
        delivery.body());
  }

  /** Verifies and queues a delivery, as the webhook function would. */
  public void receive(WebRequest delivery) {
    WebhookWiring.webhook(invocation()).receive(delivery);
  }

  /** Has a function answer a request, which must succeed. */
  public void send(Invocable function, WebRequest request) {
    JsonNode answer = invoke(function, LambdaEvents.of(request));
    expect(
        answer.path("statusCode").asInt() < 400,
        request + " was answered " + answer.path("statusCode"));
  }

  /** Hands a function all that was queued since the last time, which must be something. */
  public void feed(Invocable function) {
    List<JsonNode> queued = responses.takeSent();
    expect(!queued.isEmpty(), "nothing was queued");
    expect(
        invoke(function, LambdaEvents.of(queued)).path("batchItemFailures").isEmpty(),
        "a message failed");
  }

  /** Forgets what was queued, which must be something. */
  public void expectQueued() {
    expect(!responses.takeSent().isEmpty(), "nothing was queued");
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private JsonNode invoke(Invocable function, JsonNode event) {
    String answer = function.invoke(Json.OWN.write(event), STEP_TIMEOUT, "priming");
    expect(loggedProblems.isEmpty(), String.join("; ", loggedProblems));
    return Json.OWN.tree(answer);
  }

  private void logged(String text) {
    JsonNode line = Json.OWN.tree(text);
    if (!line.path("level").asText("INFO").equals("INFO")) {
      loggedProblems.add(line.path("message").asText() + " " + line.path("error").asText());
    }
  }

  private static void expect(boolean condition, String failureMessage) {
    if (!condition) {
      throw new IllegalStateException(failureMessage);
    }
  }

  private static Map<String, String> environment(String origin) {
    Map<String, String> variables = new HashMap<>();
    for (Resource resource : Resource.values()) {
      variables.put(resource.name(), resource.name());
    }
    variables.put(Resource.API_URL.name(), origin);
    variables.put(Resource.OVERLAY_SOCKET_URL.name(), origin);
    variables.put("AWS_ENDPOINT_URL", origin);
    return variables;
  }

  private static Map<String, String> settings(String origin) {
    Map<String, String> settings = new HashMap<>(Map.of("ALLOWED_CHANNELS", "*"));
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      settings.put(platform.name() + "_CLIENT_ID", "priming");
      settings.put(platform.name() + "_CLIENT_SECRET", "priming");
      settings.put(platform.name() + "_API_URL", origin);
      settings.put(platform.name() + "_OAUTH_URL", origin);
    }
    return settings;
  }
}
