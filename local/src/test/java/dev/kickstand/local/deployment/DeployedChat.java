package dev.kickstand.local.deployment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.event.Role;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.http.Browser;
import dev.kickstand.local.runner.GatewayEvents;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.local.runtime.PackagedFunction;
import dev.kickstand.local.runtime.TaskRoot;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.server.LoopbackServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import software.amazon.awssdk.services.cloudformation.CloudFormationClient;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.GetFunctionResponse;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * For .ci/project: says a line in a simulated Kick chat to a stack on ministack, and prints the
 * answers. Ministack runs Java only in Docker, so this plays Lambda and API Gateway: it downloads
 * each function as it was deployed, and runs it on the stack's own tables, queues and secrets.
 */
public final class DeployedChat {
  private final String endpoint =
      requireNonNull(System.getenv("AWS_ENDPOINT_URL"), "AWS_ENDPOINT_URL must name the emulator");
  private final LambdaClient lambda = LambdaClient.create();
  private final SqsClient sqs = SqsClient.create();
  private final Map<String, String> resources = new HashMap<>();
  private final Template template =
      Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of());
  private final LoopbackServer api = new LoopbackServer(0, this::serve);
  private final URI origin = URI.create("http://localhost:" + api.origin().getPort());
  private final Path scratch;

  /** Takes the stack's name, the line, and a folder to unpack the functions in. */
  public static void main(String[] arguments) {
    DeployedChat chat = new DeployedChat(arguments[0], Path.of(arguments[2]));
    try (LoopbackServer unused = chat.api;
        KickSimulator kick = new KickSimulator(Clock.systemUTC(), null)) {
      chat.connect(kick);
      kick.onChat(
          line -> {
            if (line.postedByApp()) {
              System.out.println(line.text());
            }
          });
      kick.trigger(
          new Simulator.Trigger("chat", kick.defaultStreamer(), "ci", Role.VIEWER, arguments[1]));
      chat.workOff("EventsQueue", "processor");
      chat.workOff("OutboxQueue", "sender");
    }
  }

  private DeployedChat(String stack, Path scratch) {
    this.scratch = scratch;
    CloudFormationClient.create()
        .describeStackResources(request -> request.stackName(stack))
        .stackResources()
        .forEach(each -> resources.put(each.logicalResourceId(), each.physicalResourceId()));
    // Ministack's own pollers would take the messages, and then fail to run the function.
    for (String mapping : template.resources("AWS::Lambda::EventSourceMapping").keySet()) {
      lambda.updateEventSourceMapping(
          request -> request.uuid(resources.get(mapping)).enabled(false));
    }
  }

  private void connect(KickSimulator kick) {
    Map<String, String> settings = new HashMap<>(kick.settings());
    settings.put("ALLOWED_CHANNELS", "kick:" + kick.defaultStreamer().id());
    SecretsManagerClient.create()
        .putSecretValue(
            request ->
                request
                    .secretId(resources.get("SettingsSecret"))
                    .secretString(Json.OWN.write(settings)));
    kick.register(origin);
    Browser browser = new Browser();
    browser.get(browser.consent(origin, kick, kick.defaultStreamer(), AccountRole.STREAMER));
  }

  private WebResponse serve(LoopbackServer.Request request) {
    String route = request.method() + " " + request.path().replace("/kick", "/{platform}");
    FunctionSpec function =
        template.functions().stream()
            .filter(each -> each.routes().contains(route))
            .findFirst()
            .orElseThrow();
    return GatewayEvents.response(
        invoke(
            function, GatewayEvents.request(request, origin, route, Map.of("platform", "kick"))));
  }

  private void workOff(String queueId, String function) {
    FifoQueue queue = new FifoQueue(() -> sqs, () -> resources.get(queueId));
    List<Received> batch = queue.receive(10, Duration.ofSeconds(15), Duration.ofMinutes(1));
    if (batch.isEmpty()) {
      throw new IllegalStateException("nothing reached " + queueId);
    }
    invoke(
        template.functions().stream()
            .filter(each -> each.name().equals(function))
            .findFirst()
            .orElseThrow(),
        QueuePoller.event(batch));
    queue.delete(batch);
  }

  private JsonNode invoke(FunctionSpec function, JsonNode event) {
    GetFunctionResponse deployed =
        lambda.getFunction(request -> request.functionName(resources.get(function.logicalId())));
    Map<String, String> variables = new HashMap<>(System.getenv());
    variables.keySet().removeIf(name -> !name.startsWith("AWS_"));
    variables.putAll(deployed.configuration().environment().variables());
    variables.put("AWS_ENDPOINT_URL", endpoint);
    variables.put("_HANDLER", deployed.configuration().handler());
    try (PackagedFunction instance =
        PackagedFunction.start(
            download(function, URI.create(deployed.code().location())),
            variables,
            PackagedFunction.Start.COLD)) {
      JsonNode answer = instance.invoke(event.toString());
      instance.output().forEach(System.err::println);
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private TaskRoot download(FunctionSpec function, URI code) throws IOException {
    TaskRoot root = new TaskRoot(function, Files.createTempDirectory(scratch, function.name()));
    URI address = URI.create(endpoint).resolve(code.getRawPath() + "?" + code.getRawQuery());
    try (ZipInputStream zip = new ZipInputStream(address.toURL().openStream())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          root.add(entry.getName(), zip.readAllBytes());
        }
      }
    }
    return root;
  }
}
