package dev.kickstand.local.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.bot.Handlers;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.MovableClock;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.emulator.testing.TestCloud;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.grant.Grants;
import dev.kickstand.handler.App;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.http.Browser;
import dev.kickstand.local.runner.HostedFunction;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.local.runner.RunnerConfig;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.log.Metric;
import dev.kickstand.oauth.ChannelDisconnector;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.Connector;
import dev.kickstand.platform.Platforms;
import dev.kickstand.relay.Relays;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.work.JobReport;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A whole stack for one test class: the template's functions on the emulators, with simulated
 * platforms. Register it as a static extension. Schedules do not run by themselves; faults are
 * healed after each test, and tests keep apart by each connecting a streamer of their own. The
 * class fails if a function made an AWS call that the template does not grant it, or wrote a secret
 * anywhere.
 */
public final class TestStack implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private static final AtomicInteger STREAMERS = new AtomicInteger();
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  public final MovableClock clock = new MovableClock();

  private final Map<String, String> settings = new TreeMap<>(Map.of("ALLOWED_CHANNELS", "*"));
  private final Map<String, String> parameters = new TreeMap<>();
  private final Queue<JsonNode> logs = new ConcurrentLinkedQueue<>();
  private final Queue<Simulator.ChatLine> chat = new ConcurrentLinkedQueue<>();
  private final Queue<String> answers = new ConcurrentLinkedQueue<>();
  private final String generatedSecret = Ids.random();
  private final App app;
  private final List<Connector> substitutes = new ArrayList<>();
  private boolean polling = true;
  private AwsInterceptor aws;
  private Simulators simulators;
  private Runner runner;
  private Stack operator;
  private Policies policies;

  public TestStack(App app) {
    this.app = app;
  }

  /** With the handlers that deploy. */
  public TestStack() {
    this(Handlers.app());
  }

  /** An operator setting from the start. An empty value unsets one of the simulators'. */
  public TestStack with(String setting, String value) {
    settings.put(setting, value);
    return this;
  }

  /** A connector that takes the place of its platform's usual one. */
  public TestStack with(Connector substitute) {
    substitutes.add(substitute);
    return this;
  }

  public TestStack withParameter(String name, String value) {
    parameters.put(name, value);
    return this;
  }

  /**
   * Leaves messages in the queues, for tests that look at them or call the functions themselves.
   */
  public TestStack withoutPolling() {
    polling = false;
    return this;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    aws = new AwsInterceptor(TestCloud.shared());
    simulators = new Simulators(clock, null);
    simulators.settings().forEach(settings::putIfAbsent);
    Template template = Template.read(ProjectFolder.path().resolve("template.yaml"), parameters);
    String name = "test-" + Ids.of(Ids.random()).substring(0, 8);
    runner =
        new Runner(
            new RunnerConfig(
                name, template, app, settings, id -> generatedSecret, clock, this::logged),
            aws,
            0,
            substitutes);
    policies = new Policies(template, runner.references());
    operator =
        new Stack(operatorEnvironment(), clock, line -> logged("operator", line), substitutes);
    simulators.all().forEach(simulator -> simulator.register(runner.origin()));
    simulators.all().forEach(simulator -> simulator.onChat(chat::add));
    template
        .functions()
        .forEach(function -> runner.function(function.name()).onAnswer(answers::add));
    runner.serve();
    if (polling) {
      runner.poll();
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    aws.clear();
    kick().faults().clear();
    kick().quirks().reset();
    twitch().faults().clear();
    twitch().quirks().reset();
    if (context.getExecutionException().isPresent()) {
      logs.stream().skip(Math.max(0, logs.size() - 40)).forEach(System.err::println);
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    runner.close();
    Leaks leaks = leaks();
    simulators.close();
    assertThat(policies.denied(aws.calls()))
        .as("calls that template.yaml does not grant")
        .isEmpty();
    assertThat(logs)
        .as("invocations that left a worker running")
        .noneMatch(line -> line.path("error").asText().contains(HostedFunction.LEFT_RUNNING));
    assertThat(leaks.in(everythingWritten())).as("secrets in the clear").isEmpty();
    release();
  }

  /**
   * A static field keeps this until the JVM ends, and the clients' threads live while it has them.
   */
  private void release() {
    aws = null;
    simulators = null;
    runner = null;
    operator = null;
    logs.clear();
    answers.clear();
  }

  public Leaks leaks() {
    return new Leaks(
        Stream.of(
                Stream.of(generatedSecret),
                kick().grants().secrets().stream(),
                twitch().eventSub().all().stream()
                    .map(each -> each.secret())
                    .filter(Objects::nonNull),
                settings.keySet().stream()
                    .filter(name -> name.matches(".*_(SECRET|KEY)"))
                    .map(settings::get))
            .flatMap(secrets -> secrets));
  }

  /** Every log line, page, queue message and table item so far. */
  public Stream<String> everythingWritten() {
    Stream<String> stored =
        aws.calls().stream()
            .filter(call -> !call.service().equals("secretsmanager"))
            .map(AwsCall::body);
    return Stream.of(logs.stream().map(JsonNode::toString), answers.stream(), stored)
        .flatMap(texts -> texts);
  }

  public Policies policies() {
    return policies;
  }

  public Runner runner() {
    return runner;
  }

  public AwsInterceptor aws() {
    return aws;
  }

  public Simulators simulators() {
    return simulators;
  }

  public KickSimulator kick() {
    return (KickSimulator) simulators.of(Platform.KICK);
  }

  public TwitchSimulator twitch() {
    return (TwitchSimulator) simulators.of(Platform.TWITCH);
  }

  public App app() {
    return app;
  }

  public URI uri(String path) {
    return runner.origin().resolve(path);
  }

  /** The stack as a command sees it. */
  public Stack operator() {
    return operator;
  }

  public InvocationContext invocation() {
    return new InvocationContext(operator, Deadline.after(PATIENCE));
  }

  public StoreWiring stores() {
    return new StoreWiring(invocation());
  }

  public Platforms platforms() {
    return new PlatformWiring(invocation()).platforms();
  }

  public GrantStore grantStore() {
    return new PlatformWiring(invocation()).grantStore();
  }

  public Grants grants() {
    return new PlatformWiring(invocation()).grants();
  }

  public Relays relays() {
    return new RelayWiring(invocation()).relays();
  }

  public ChannelDisconnector disconnector() {
    return new ConnectionWiring(invocation(), app).disconnector();
  }

  public Map<String, String> operatorEnvironment() {
    Map<String, String> environment = runner.operatorEnvironment();
    environment.put("SETTINGS_KEPT_SECONDS", "0");
    return environment;
  }

  /** Changes a setting, and skips ahead until every function has let go of the old value. */
  public void configure(String setting, String value) {
    settings.put(setting, value);
    runner.configure(settings);
    clock.advance(Duration.ofSeconds(301));
  }

  /** Skips to tomorrow's noon in UTC, so that no day ends during a test, here or at Google. */
  public void skipToNoon() {
    Instant now = clock.instant();
    clock.advance(Duration.between(now, now.truncatedTo(ChronoUnit.DAYS)).plusHours(36));
  }

  /** A streamer who is new to the platform and has not connected. */
  public Streamer stranger(Platform platform) {
    Simulator simulator = simulators.of(platform);
    return new Streamer(
        this, simulator, simulator.account("streamer" + STREAMERS.incrementAndGet()));
  }

  /** A new streamer, connected through the real OAuth flow. */
  public Streamer connect(Platform platform) {
    Streamer streamer = stranger(platform);
    HttpResponse<String> page = streamer.signIn(AccountRole.STREAMER);
    assertThat(page.statusCode()).as(page.body()).isLessThan(400);
    return streamer;
  }

  public JobReport.Summary run(String scheduledFunction) {
    return runner.run(scheduledFunction);
  }

  /** Posts to a webhook, and returns its answer. */
  public HttpResponse<String> post(Platform platform, Map<String, String> headers, byte[] body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri("/webhooks/" + platform.key()))
            .POST(HttpRequest.BodyPublishers.ofByteArray(body));
    headers.forEach(request::header);
    return new Browser().send(request);
  }

  public int deliver(Platform platform, Simulator.SignedDelivery delivery) {
    return post(platform, delivery.headers(), delivery.body().getBytes(UTF_8)).statusCode();
  }

  /** What the bot has posted in a channel so far. */
  public List<String> posted(ChannelId channel) {
    return chat.stream()
        .filter(line -> line.postedByApp() && line.channel().equals(channel))
        .map(Simulator.ChatLine::text)
        .toList();
  }

  /** Waits until the queues are empty, so that whatever was going to happen has happened. */
  public void settle() {
    eventually().until(this::isIdle);
  }

  /** Whether the queues are empty, once the platforms have echoed the bot's lines. */
  boolean isIdle() {
    // Each queue can feed another, so the looks count only if nothing was sent between them.
    long sends = aws.sendsBegunAndEnded();
    if (!runner.isIdle()) {
      return false;
    }
    kick().awaitDeliveries();
    twitch().eventSub().awaitDeliveries();
    return aws.sendsBegunAndEnded() == sends;
  }

  /**
   * For the rest of the test, a message that is given back comes again at once, and the clock skips
   * the time that it should have waited.
   */
  public void skipQueueWaits() {
    aws.rewrite(
        call -> {
          if (!call.action().equals("ChangeMessageVisibilityBatch")) {
            return call;
          }
          JsonNode request = call.json();
          clock.advance(Duration.ofSeconds(request.findPath("VisibilityTimeout").asLong()));
          request
              .path("Entries")
              .forEach(entry -> ((ObjectNode) entry).put("VisibilityTimeout", 0));
          return new AwsCall(call.caller(), call.target(), Json.OWN.write(request));
        });
  }

  /** Looks less and less often, so that a long wait costs the other tests little. */
  public static ConditionFactory eventually() {
    return await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval((looks, last) -> Duration.ofMillis(Math.min(10L * looks, 200)))
        // The handler for those is the whole JVM's, and would fail whichever test was waiting.
        .dontCatchUncaughtExceptions();
  }

  /** Every line that a function has written, metrics included, with a field "function" added. */
  public List<JsonNode> logs() {
    return List.copyOf(logs);
  }

  public long metric(Metric metric) {
    return logs.stream().mapToLong(line -> line.path(metric.title()).asLong()).sum();
  }

  private void logged(String function, String line) {
    logs.add(((ObjectNode) Json.OWN.tree(line)).put("function", function));
  }
}
