package dev.kickstand.local.runner;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.aws.Aws;
import dev.kickstand.config.Config;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.emulator.Gateway;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Provisioner;
import dev.kickstand.emulator.template.QueueSource;
import dev.kickstand.emulator.template.SocketApi;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Connector;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.simulator.server.Daemons;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.JobReport;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/** The whole stack on loopback, wired from the template. */
public final class Runner implements AutoCloseable {
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(3);

  /**
   * The least that {@code doctor} is content with on AWS. It gives the sandbox up to ten processes.
   */
  private static final int QUOTA = 100;

  private final LocalApiGateway apiGateway;
  private final Map<String, HostedFunction> functions = new LinkedHashMap<>();
  private final Map<String, String> references = new HashMap<>();
  private final List<FifoQueue> sourceQueues = new ArrayList<>();
  private final ExecutorService pollers = Executors.newCachedThreadPool(Daemons.named("poller"));
  private final ScheduledExecutorService scheduler =
      Executors.newScheduledThreadPool(3, Daemons.named("schedule"));
  private final RunnerConfig config;
  private final Gateway gateway;
  private final LocalSocketApi sockets;
  private final Aws aws;

  /** Creates the resources and loads the functions. Nothing runs until it is started. */
  public Runner(RunnerConfig config, Cloud cloud, int port) {
    this(config, cloud, port, List.of());
  }

  /** The same, with connectors that take the place of the usual ones. */
  public Runner(RunnerConfig config, Cloud cloud, int port, List<Connector> substitutes) {
    this.config = config;
    apiGateway = new LocalApiGateway(port);
    SocketApi socketApi =
        SocketApi.in(config.template())
            .orElseThrow(() -> new CommandException("template.yaml has no WebSocket API"));
    sockets = new LocalSocketApi(socketApi, this::withLogicalId, config.clock());
    gateway =
        new Gateway(
            call ->
                switch (call.service()) {
                  case "lambda" ->
                      call.action().equals("GetAccountSettings")
                          ? AwsCall.success(
                              Map.of(
                                  "AccountLimit", Map.of("UnreservedConcurrentExecutions", QUOTA)))
                          : invoke(call.json());
                  case "execute-api" -> sockets.post(call.json());
                  default -> cloud.answer(call);
                });
    aws = new Aws(Config.of(gateway.environment("runner")));
    references.putAll(
        new Provisioner(config.template(), cloud, config.stackName())
            .provision(config.generatedSecrets()));
    references.put("Api.ApiEndpoint", origin().toString());
    references.put(socketApi.logicalId() + ".ApiEndpoint", sockets.endpoint());
    for (FunctionSpec spec : config.template().functions()) {
      Stack stack =
          new Stack(
              environment(spec, spec.name()),
              config.clock(),
              line -> config.output().accept(spec.name(), line),
              substitutes);
      functions.put(spec.name(), new HostedFunction(spec, stack, config.app()));
      config.template().sources(spec).forEach(source -> sourceQueues.add(queue(source.queueId())));
    }
    configure(config.settings());
    apiGateway.route(
        functions.values(), Config.of(config.settings()).origin("PUBLIC_URL").orElse(null));
  }

  public URI origin() {
    return apiGateway.origin();
  }

  /**
   * Has the queues' functions prime themselves, in the background, as they do before a snapshot on
   * AWS.
   */
  public void warmUp() {
    scheduler.execute(() -> functions.values().forEach(HostedFunction::warmUp));
  }

  /** Starts answering requests. */
  public void serve() {
    apiGateway.open();
  }

  /** Starts feeding the queues to their functions. */
  public void poll() {
    poll(UnaryOperator.identity());
  }

  /** The same with other visibility timeouts, so that a test of a crash need not wait minutes. */
  public void poll(UnaryOperator<Duration> visibility) {
    Map<String, JsonNode> queues = config.template().resources("AWS::SQS::Queue");
    for (HostedFunction function : functions.values()) {
      for (QueueSource source : config.template().sources(function.spec())) {
        Duration declared =
            Duration.ofSeconds(
                requireNonNull(queues.get(source.queueId())).path("VisibilityTimeout").asInt(30));
        QueuePoller poller =
            new QueuePoller(
                queue(source.queueId()), function, source.batchSize(), visibility.apply(declared));
        for (int i = 0; i < source.concurrency(); i++) {
          pollers.execute(() -> poller.pollWhile(() -> !pollers.isShutdown()));
        }
      }
    }
  }

  /**
   * Runs each scheduled function now, since the stack may have been off for long, and then on time.
   */
  public void schedule() {
    Future<?> unusedSweep =
        scheduler.scheduleAtFixedRate(sockets::closeExpired, 1, 1, TimeUnit.MINUTES);
    for (HostedFunction function : functions.values()) {
      for (Duration period : function.spec().schedules()) {
        runQuietly(function);
        Future<?> unused =
            scheduler.scheduleAtFixedRate(
                () -> runQuietly(function),
                period.toSeconds(),
                period.toSeconds(),
                TimeUnit.SECONDS);
      }
    }
  }

  /** Runs a scheduled function, and waits for it. */
  public JobReport.Summary run(String name) {
    return Json.OWN.read(function(name).invoke(Json.OWN.object()), JobReport.Summary.class);
  }

  public HostedFunction function(String name) {
    return Optional.ofNullable(functions.get(name))
        .orElseThrow(() -> new CommandException("template.yaml has no function '" + name + "'"));
  }

  public LocalSocketApi sockets() {
    return sockets;
  }

  public FifoQueue queue(String logicalId) {
    return new FifoQueue(aws::sqs, () -> requireNonNull(references.get(logicalId), logicalId));
  }

  /** How many messages wait for a function, or are with one. */
  public long backlog() {
    return sourceQueues.stream().mapToLong(FifoQueue::size).sum();
  }

  /** Whether the backlog is zero, which takes fewer calls to tell. */
  public boolean isIdle() {
    return sourceQueues.stream().allMatch(queue -> queue.size() == 0);
  }

  /** Replaces the settings secret. Functions see it when their copy is old. */
  public void configure(Map<String, String> settings) {
    String secret = operatorEnvironment().get(Resource.SETTINGS_SECRET.name());
    aws.secrets()
        .putSecretValue(put -> put.secretId(secret).secretString(Json.OWN.write(settings)));
  }

  /** What a command needs to act on this stack: every variable of every function. */
  public Map<String, String> operatorEnvironment() {
    Map<String, String> all = new TreeMap<>();
    config.template().functions().forEach(spec -> all.putAll(environment(spec, "operator")));
    return all;
  }

  /** The variables of one function, for running it in another process. */
  public Map<String, String> environment(String function) {
    return environment(function(function).spec(), function);
  }

  /** What each {@code Ref} and {@code GetAtt} of the template stands for here. */
  public Map<String, String> references() {
    return Map.copyOf(references);
  }

  public Aws aws() {
    return aws;
  }

  /** Lets batches in progress finish, briefly. */
  @Override
  public void close() {
    apiGateway.close();
    sockets.close();
    scheduler.shutdown();
    pollers.shutdown();
    try {
      scheduler.awaitTermination(TIME_TO_FINISH.toSeconds(), TimeUnit.SECONDS);
      pollers.awaitTermination(TIME_TO_FINISH.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    gateway.close();
    functions.values().forEach(HostedFunction::close);
  }

  private HostedFunction withLogicalId(String id) {
    return functions.values().stream()
        .filter(each -> each.spec().logicalId().equals(id))
        .findFirst()
        .orElseThrow(() -> new CommandException(id + " is not loaded"));
  }

  /** Lambda's Invoke, by which one function calls another. */
  private WebResponse invoke(JsonNode request) {
    String name = request.path("FunctionName").asText();
    for (HostedFunction function : functions.values()) {
      if (name.equals(references.get(function.spec().logicalId() + ".Alias"))) {
        try {
          return AwsCall.success(function.invoke(Json.OWN.tree(request.path("Payload").asText())));
        } catch (CommandException e) {
          return AwsCall.success(Map.of("errorMessage", Log.describe(e)))
              .header("X-Amz-Function-Error", "Unhandled");
        }
      }
    }
    return AwsCall.failure(404, "ResourceNotFoundException", "Function not found: " + name);
  }

  private Map<String, String> environment(FunctionSpec spec, String caller) {
    Map<String, String> variables = spec.environment(config.template().values(references));
    if (!spec.hasNoPermissions()) {
      variables.putAll(gateway.environment(caller));
    }
    return variables;
  }

  private static void runQuietly(HostedFunction function) {
    try {
      function.invoke(Json.OWN.object().put("source", "aws.scheduler"));
    } catch (CommandException logged) {
      // The function's log has the cause, and the schedule must go on.
    }
  }
}
