package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.ProjectFolder;
import dev.kickstand.simulator.server.LoopbackServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The PATH holds nothing but scripts that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class DeployTest {
  @TempDir Path home;
  private Terminal terminal;
  private volatile int quota = 1000;

  /** The deployed stack's parameters. */
  private volatile Map<String, String> parameters = Map.of();

  @AutoClose
  private final LoopbackServer aws =
      new LoopbackServer(
          0,
          request ->
              request.method().equals("GET")
                  ? Deployment.accountSettings(quota)
                  : Deployment.described(Map.of(), parameters));

  @BeforeEach
  void install() throws IOException {
    terminal = new Terminal(home, Clock.systemUTC());

    terminal.variables.put("AWS_ENDPOINT_URL", aws.origin().toString());
    terminal.write("pom.xml", "<project/>");
    Files.copy(ProjectFolder.path().resolve("samconfig.toml"), home.resolve("samconfig.toml"));
    program("mvn", 0);
    program("sam", 0);
  }

  @Test
  void packagesAndThenPassesItsOptionsOn() throws IOException {
    assertThat(terminal.run("deploy", "--guided", "--parameter-overrides", "A=1 B=2").output())
        .contains("./kickstand configure");
    assertThat(calls())
        .satisfiesExactly(
            build -> assertThat(build).startsWith("mvn|").endsWith("|package|"),
            deploy ->
                assertThat(deploy)
                    .isEqualTo(
                        "sam|deploy|--template-file|template.yaml|--guided|--parameter-overrides|A=1 B=2|"));
  }

  @Test
  void aStackIsDeployedWithItsOwnEnvironment() throws IOException {
    terminal.run("deploy", "--stack", "kickstand-prod").output();
    assertThat(calls())
        .last()
        .asString()
        .endsWith("|--config-env|prod|--stack-name|kickstand-prod|");
  }

  @Test
  void aReleaseArchiveNeedsNoMaven() throws IOException {
    Files.delete(home.resolve("pom.xml"));
    Files.delete(home.resolve("bin/mvn"));
    terminal.run("deploy").output();
    assertThat(calls()).singleElement().asString().startsWith("sam|deploy|");
  }

  @Test
  void aBotsProjectDeploysItsOwnZipsWithItsOwnConfig() throws IOException {
    for (String folder :
        List.of("vendor/kickstand", "target/features/jar", "target/kickstand/functions/webhook")) {
      Files.createDirectories(home.resolve(folder));
    }
    for (String file :
        List.of(
            "features/classpath", "kickstand/classpath", "kickstand/functions/webhook/libraries")) {
      terminal.write("target/" + file, "");
    }
    terminal.write(
        "target/kickstand/template.yaml",
        "Resources: {WebhookFunction: {Type: AWS::Serverless::Function, Properties: {CodeUri: w.zip}}}");

    terminal.run("deploy").output();

    assertThat(home.resolve("target/kickstand/w.zip")).exists();
    assertThat(calls())
        .containsExactly(
            "sam|deploy|--template-file|target/kickstand/template.yaml|--config-file|%s|"
                .formatted(home.resolve("samconfig.toml")));
  }

  @Test
  void aFailedBuildDeploysNothing() throws IOException {
    program("mvn", 1);
    assertThat(terminal.run("deploy").cause()).contains("the build failed");
    assertThat(calls()).noneMatch(call -> call.startsWith("sam"));
  }

  @Test
  void samsFailureOrAbsenceIsNamed() throws IOException {
    program("sam", 3);
    assertThat(terminal.run("deploy").cause()).contains("sam deploy failed with exit code 3");
    Files.delete(home.resolve("bin/sam"));
    assertThat(terminal.run("deploy").cause()).contains("sam is not on the PATH");
    assertThat(calls()).hasSize(2);
  }

  @Test
  void aNewAccountIsToldTheQuotaToAskFor() {
    assertThat(terminal.run("deploy").err()).doesNotContain("warning");

    quota = 10;
    Terminal.Result result = terminal.run("deploy", "--region", "eu-north-1");

    assertThat(result.output()).contains("./kickstand configure");
    assertThat(result.err())
        .containsOnlyOnce("may run 10 Lambda invocations at once in eu-north-1")
        .contains("about 100 a second", "leave the webhook 2", "1,000", "L-B99A9384");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WorkerConcurrency=4",
        "A=1 EffectConcurrency=\"6\"",
        "ParameterKey=WorkerConcurrency,ParameterValue=4"
      })
  void workersThatWouldStarveTheWebhookAreNotDeployed(String overrides) throws IOException {
    quota = 10;
    Terminal.Result result = terminal.run("deploy", "--parameter-overrides", overrides);

    assertThat(result.cause()).contains("nothing was deployed");
    assertThat(result.err()).contains("the workers could take 12", "at 8 or less");
    assertThat(calls()).noneMatch(call -> call.startsWith("sam"));

    quota = 12;
    terminal.run("deploy", "--parameter-overrides", overrides).output();
  }

  @Test
  void savedAndDeployedValuesCountToo() {
    quota = 10;
    parameters = Map.of("EffectConcurrency", "5");
    assertThat(terminal.run("deploy").cause()).contains("nothing was deployed");
    assertThat(terminal.run("deploy", "--guided").cause()).contains("the stack is deployed, but");

    parameters = Map.of();
    terminal.write(
        "samconfig.toml",
        "[default.deploy.parameters]\nstack_name = 'a'\nparameter_overrides = ['WorkerConcurrency=5']");
    assertThat(terminal.run("deploy").err()).contains("the workers could take 14");
    terminal.run("deploy", "--parameter-overrides", "WorkerConcurrency=2").output();
  }

  @Test
  void aQuotaThatCannotBeReadStopsNothing() {
    quota = 0;
    Terminal.Result result = terminal.run("deploy");

    assertThat(result.output()).contains("./kickstand configure");
    assertThat(result.err()).contains("could not be read", "lambda:GetAccountSettings");
  }

  private void program(String name, int exit) {
    terminal.program(name, "{ printf '%s|' " + name + " \"$@\"; echo; } >> calls\nexit " + exit);
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(home.resolve("calls"));
  }
}
