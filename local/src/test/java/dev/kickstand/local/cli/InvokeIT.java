package dev.kickstand.local.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.Platform;
import dev.kickstand.aws.Aws;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.http.Call;
import dev.kickstand.http.Transport;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.invoke.DockerHost;
import dev.kickstand.local.runner.HostedFunction;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.stack.BridgeRoute;
import dev.kickstand.stack.Stack;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a script for {@code sam}. {@link SamLocalIT} has the real one. */
@DisabledOnOs(OS.WINDOWS)
class InvokeIT {
  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack().withoutPolling();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;
  private Terminal terminal;

  @BeforeEach
  void install() throws IOException {
    Files.copy(ProjectFolder.path().resolve("template.yaml"), folder.resolve("template.yaml"));
    terminal = new Terminal(folder, stack.clock);
    terminal.program(
        "sam",
        """
        PATH=/usr/bin:/bin
        printf '%s\\n' "$@" "profile=$AWS_PROFILE" >draft && mv draft called
        until [ -e done ]; do sleep 0.05; done""");
    terminal.write("my event.json", "{}");
    aws.announce(folder);
  }

  @Test
  void aFunctionReachesTheTablesAndTheSimulatorsThroughABridgeThatEndsWithTheCall()
      throws IOException {
    Streamer streamer = stack.connect(Platform.KICK);
    stack.stores().outbox().post("id", "event", streamer.id(), "Through the bridge", null);
    terminal.variables.put("AWS_PROFILE", "real");
    URI bridge;
    Path variablesFile;
    try (InvokeCall call =
        local("SenderFunction", "--event", "my event.json", "--debug-port", "5858")) {
      assertThat(call.called().lines())
          .startsWith("local", "invoke", "SenderFunction")
          .containsSequence("--add-host", "host.docker.internal:127.0.0.1")
          .containsSequence("--event", folder.resolve("my event.json").toString())
          .endsWith("--debug-port", "5858", "profile=");
      variablesFile = Path.of(option(call, "--env-vars"));
      Map<String, String> variables = variables(call);
      assertThat(call.called()).doesNotContain(variables.get(Aws.ENDPOINT_KEY));
      bridge = URI.create(variables.get(Aws.ENDPOINT_URL));

      int before = stack.aws().calls().size();
      HostedFunction sender =
          new HostedFunction(
              stack.runner().function("sender").spec(),
              new Stack(variables, stack.clock, line -> {}),
              stack.app());
      sender.invoke(QueuePoller.event(new ManualPoller(stack).receive("sender")));

      assertThat(stack.posted(streamer.id())).containsExactly("Through the bridge");
      assertThat(stack.aws().calls().stream().skip(before).map(AwsCall::caller)).contains("sender");
    }
    assertThat(variablesFile.getParent()).doesNotExist();
    assertThatThrownBy(() -> new Socket(bridge.getHost(), bridge.getPort()).close())
        .isInstanceOf(ConnectException.class);
  }

  @Test
  void theBridgeNeedsTheKeyAndLeadsOnlyToTheStack() throws IOException {
    AtomicInteger reached = new AtomicInteger();
    String kick = stack.kick().settings().get("KICK_API_URL");
    try (InvokeCall call = local("webhook");
        LoopbackServer neighbour =
            new LoopbackServer(
                0, request -> WebResponse.text(200, "" + reached.incrementAndGet()))) {
      Map<String, String> variables = variables(call);
      String key = variables.get(Aws.ENDPOINT_KEY);
      Call get =
          Call.of("GET", URI.create(variables.get(Aws.ENDPOINT_URL) + "/public/v1/public-key"));

      assertThat(
              Stream.of(
                      get.header(BridgeRoute.ORIGIN_HEADER, kick)
                          .header(BridgeRoute.KEY_HEADER, key),
                      get,
                      get.header(
                          "Authorization", "AWS4-HMAC-SHA256 Credential=webhook.guess/20260101"),
                      get.header(BridgeRoute.ORIGIN_HEADER, kick)
                          .header(BridgeRoute.KEY_HEADER, "guess"),
                      get.header(BridgeRoute.ORIGIN_HEADER, neighbour.origin().toString())
                          .header(BridgeRoute.KEY_HEADER, key))
                  .map(each -> Transport.standalone().send(each).status()))
          .containsExactly(200, 403, 403, 403, 403);
      assertThat(reached).hasValue(0);
    }
  }

  @Test
  void aDeployedStackGivesItsOwnNamesAndKeepsItsTimeWindow() throws IOException {
    terminal.variables.putAll(aws.terminal(folder).variables);
    try (InvokeCall call =
        InvokeCall.start(
            terminal,
            folder,
            "invoke",
            "webhook",
            "--stack",
            Deployment.NAME,
            "--region",
            "eu-north-1",
            "--listen",
            "127.0.0.1")) {
      assertThat(call.called().lines()).containsSequence("--region", "eu-north-1");
      assertThat(variables(call))
          .containsEntry("STACK_NAME", Deployment.NAME)
          .containsEntry("TOKENS_TABLE", stack.runner().references().get("TokensTable"))
          .containsEntry("WEBHOOK_MAX_AGE_SECONDS", "");
      assertThat(
              new Stack(variables(call), stack.clock, line -> {}).config().find("KICK_CLIENT_ID"))
          .isPresent();
    }
  }

  @Test
  void saysWhetherSamOrDockerIsMissing() throws IOException {
    terminal.program("sam", "exit 1");
    assertThat(failure("ticker")).contains("needs Docker, which is not on the PATH");

    terminal.program("docker", "exit 1");
    assertThat(failure("ticker")).contains("needs Docker, which is not running");

    terminal.program("docker", "exit 0");
    assertThat(failure("ticker")).contains("sam local invoke failed with exit code 1");

    Files.delete(folder.resolve("bin/sam"));
    assertThat(failure("ticker")).contains("The AWS SAM CLI is needed");
  }

  @Test
  void namesAWrongFunctionFileOrAddress() {
    assertThat(failure("hook")).contains("'hook' is not one of", "webhook");
    assertThat(failure("webhook", "--event", "absent.json")).contains("absent.json is not a file");
    for (String address : List.of("0.0.0.0", "localhost", "127.0.0.256", "127.0.0.1.")) {
      assertThat(terminal.run("invoke", "webhook", "--listen", address).cause())
          .contains("one IPv4 address");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Mac OS X, ''",
    "Windows 11, ''",
    "Linux, --add-host host.docker.internal:host-gateway"
  })
  void onlyLinuxMustBeToldTheHostsName(String system, String options) {
    DockerHost host = DockerHost.of(system, null);

    assertThat(String.join(" ", host.samOptions())).isEqualTo(options);
    assertThat(host.listenOn().isLoopbackAddress() || system.equals("Linux")).isTrue();
  }

  private InvokeCall local(String... arguments) {
    return InvokeCall.start(terminal, folder, onTheLocalStack(arguments));
  }

  private String failure(String... arguments) {
    return terminal.run(onTheLocalStack(arguments)).cause();
  }

  private String[] onTheLocalStack(String... arguments) {
    return Stream.concat(
            Stream.of("invoke", "--data", folder.toString(), "--listen", "127.0.0.1"),
            Stream.of(arguments))
        .toArray(String[]::new);
  }

  private static String option(InvokeCall call, String name) throws IOException {
    return call.called()
        .lines()
        .dropWhile(line -> !line.equals(name))
        .skip(1)
        .findFirst()
        .orElseThrow();
  }

  /** With the host's name resolved, as Docker would. */
  private static Map<String, String> variables(InvokeCall call) throws IOException {
    return Json.OWN
        .tree(Files.readString(Path.of(option(call, "--env-vars"))))
        .path("Parameters")
        .propertyStream()
        .collect(
            toMap(
                Map.Entry::getKey,
                each -> each.getValue().asText().replace("host.docker.internal", "127.0.0.1")));
  }
}
