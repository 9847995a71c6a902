package dev.kickstand.local.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.Samples;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.runtime.PackagedFunction;
import dev.kickstand.local.runtime.TaskRoot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each zip under Lambda's runtime client, with the inputs and the environment from events/. */
@EnabledOnOs(OS.LINUX)
class PackagedFunctionsIT {
  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  private static Streamer streamer;

  @TempDir Path folder;

  static Stream<Named<FunctionSpec>> functions() {
    return TemplateTest.functions();
  }

  @BeforeAll
  static void connectTheSamplesChannel() {
    streamer = Samples.connectTheirChannel(stack);
  }

  @ParameterizedTest
  @MethodSource("functions")
  void startsWithoutTouchingTheStackAndAnswersItsSamples(FunctionSpec function) throws IOException {
    boolean snapshot = function.startsFromSnapshot();
    List<AwsCall> before = callsOf(function);

    try (PackagedFunction instance =
        PackagedFunction.start(
            TaskRoot.unpack(function, folder),
            environment(function),
            snapshot ? PackagedFunction.Start.PRIMED : PackagedFunction.Start.COLD)) {
      assertThat(callsOf(function)).as("calls while starting").isEqualTo(before);
      assertThat(instance.output())
          .as("output while starting")
          .hasSize(snapshot && !function.hasNoPermissions() ? 1 : 0)
          .allSatisfy(line -> assertThat(line).contains("\"primed\""));
      if (snapshot) {
        instance.invoke("{\"source\": \"aws.scheduler\"}");
        assertThat(callsOf(function)).as("calls to keep the snapshot").isEqualTo(before);
      }

      for (Path sample : Samples.of(function)) {
        Samples.check(sample, instance.invoke(Files.readString(sample)), streamer);
      }
      assertThat(instance.output()).noneMatch(line -> line.contains("\"ERROR\""));
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void carriesNothingThatItDoesNotNeed(FunctionSpec function) throws IOException {
    try (ZipFile zip = new ZipFile(ProjectFolder.path().resolve(function.codeUri()).toFile())) {
      List<String> jars = zip.stream().map(ZipEntry::getName).toList();

      assertThat(jars)
          .noneMatch(
              name -> name.matches(".*(runtime-interface-client|netty|apache|kickstand-local).*"));
      assertThat(jars.stream().anyMatch(name -> name.contains("eventbridge")))
          .isEqualTo(function.name().equals("processor"));
      boolean isSandbox = function.name().equals("sandbox");
      assertThat(jars.stream().anyMatch(name -> name.contains("rhino")))
          .as("the script engine")
          .isEqualTo(isSandbox);
      assertThat(jars.stream().anyMatch(name -> name.matches(".*(sdk-core|kickstand-runtime).*")))
          .as("the means to call AWS")
          .isEqualTo(!isSandbox);
    }
  }

  private static List<AwsCall> callsOf(FunctionSpec function) {
    return stack.aws().calls().stream()
        .filter(call -> call.caller().equals(function.name()))
        .toList();
  }

  /** env.json names the stack of ./kickstand dev, and the shell gives its address and key. */
  private static Map<String, String> environment(FunctionSpec function) throws IOException {
    Map<String, String> real = stack.runner().environment(function.name());
    Map<String, String> variables = Samples.environment(function);
    variables.replaceAll(
        (name, value) -> value.replace("kickstand-", real.get("STACK_NAME") + "-"));
    variables.replace("API_URL", stack.runner().origin().toString());
    real.keySet().removeIf(name -> !name.startsWith("AWS_"));
    variables.putAll(real);
    return variables;
  }
}
