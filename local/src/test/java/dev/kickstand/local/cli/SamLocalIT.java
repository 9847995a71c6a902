package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.aws.Aws;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.Samples;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.runtime.PackagedFunction;
import dev.kickstand.local.runtime.TaskRoot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code invoke} through the real SAM CLI. Where that would start a container, the zip runs under
 * Lambda's runtime client, with exactly the variables and host names that SAM has resolved.
 */
@Tag("sam")
class SamLocalIT {
  /** Stands for the address of Docker's bridge. */
  private static final String HOST = "127.0.0.2";

  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack().withoutPolling();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  private static Streamer streamer;

  @TempDir Path folder;
  private Terminal terminal;

  static Stream<Named<FunctionSpec>> functions() {
    return Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of())
        .functions()
        .stream()
        .map(spec -> Named.of(spec.name(), spec));
  }

  @BeforeAll
  static void connectTheSamplesChannel() {
    streamer = Samples.connectTheirChannel(stack);
  }

  @BeforeEach
  void install() throws IOException {
    terminal = new Terminal(folder, stack.clock);
    // .ci/common.sh keeps SAM away from real AWS, from Docker and from its makers.
    terminal.variables.putAll(System.getenv());
    terminal.program(
        "sam",
        "exec '%s' '%s' \"$@\""
            .formatted(
                requireNonNull(System.getProperty("sam.python"), ".ci/sam runs this test"),
                ProjectFolder.path().resolve(".ci/sam-without-docker.py")));
    Files.copy(ProjectFolder.path().resolve("template.yaml"), folder.resolve("template.yaml"));
    Files.createSymbolicLink(
        folder.resolve("functions"), ProjectFolder.path().resolve("functions"));
    aws.announce(folder);
  }

  @AfterEach
  void unlink() throws IOException {
    Files.delete(folder.resolve("functions"));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void answersEachOfItsSamples(FunctionSpec function) throws IOException {
    List<Path> samples = Samples.of(function);
    try (InvokeCall call =
            InvokeCall.start(
                terminal,
                folder,
                "invoke",
                function.name(),
                "--event",
                samples.get(0).toString(),
                "--data",
                folder.toString(),
                "--listen",
                HOST);
        PackagedFunction instance = start(function, call, Map.of())) {
      assertThat(container(call).path("event").asText())
          .isEqualTo(Files.readString(samples.get(0)));
      for (Path sample : samples) {
        Samples.check(sample, instance.invoke(Files.readString(sample)), streamer);
      }
      assertThat(instance.output()).noneMatch(line -> line.contains("\"ERROR\""));
    }
  }

  @Test
  void reachesADeployedStackAtTheUsersOwnEndpoint() throws IOException {
    terminal.variables.putAll(aws.terminal(folder).variables);
    FunctionSpec function = stack.runner().function("authorize").spec();
    Path sample = Samples.FOLDER.resolve("authorize.json");
    try (InvokeCall call =
            InvokeCall.start(
                terminal,
                folder,
                "invoke",
                "authorize",
                "--stack",
                Deployment.NAME,
                "--listen",
                HOST);
        PackagedFunction instance = start(function, call, Map.of())) {
      Samples.check(sample, instance.invoke(Files.readString(sample)), streamer);
    }
  }

  /** As for a stack on AWS. Its name does not resolve in this process, so no call leaves. */
  @ParameterizedTest
  @ValueSource(strings = {"KICKSTAND_ENDPOINT_URL", "AWS_ENDPOINT_URL"})
  void anEmptyEndpointMeansAws(String variable) throws IOException {
    Map<String, String> emptied = new HashMap<>(Map.of(Aws.ENDPOINT_URL, "", Aws.ENDPOINT_KEY, ""));
    emptied.put(variable, "");
    try (InvokeCall call =
            InvokeCall.start(
                terminal,
                folder,
                "invoke",
                "authorize",
                "--data",
                folder.toString(),
                "--listen",
                HOST);
        PackagedFunction instance =
            start(stack.runner().function("authorize").spec(), call, emptied)) {
      instance.invoke(Files.readString(Samples.FOLDER.resolve("authorize.json")));

      assertThat(String.join("\n", instance.output()))
          .contains("UnknownHostException", "secretsmanager.us-east-1")
          .doesNotContain("NullPointerException");
    }
  }

  private static JsonNode container(InvokeCall call) throws IOException {
    return Json.OWN.tree(call.called());
  }

  private PackagedFunction start(
      FunctionSpec function, InvokeCall call, Map<String, String> changes) throws IOException {
    JsonNode container = container(call);
    assertThat(Path.of(container.path("code").asText()).toRealPath())
        .isEqualTo(ProjectFolder.path().resolve(function.codeUri()).toRealPath());
    assertThat(container.path("architecture").asText())
        .isEqualTo(System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x86_64");
    TaskRoot root = TaskRoot.unpack(function, folder.resolve("task"));
    root.add(
        "hosts",
        container
            .path("hosts")
            .propertyStream()
            .map(each -> each.getValue().asText() + " " + each.getKey() + "\n")
            .collect(joining())
            .getBytes(UTF_8));
    Map<String, String> environment = new HashMap<>();
    container
        .path("environment")
        .forEachEntry((name, value) -> environment.put(name, value.asText()));
    assertThat(environment).doesNotContainKey("AWS_ENDPOINT_URL");
    environment.putAll(changes);
    return PackagedFunction.start(root, environment, PackagedFunction.Start.COLD);
  }
}
