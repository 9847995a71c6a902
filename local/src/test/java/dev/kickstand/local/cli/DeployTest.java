package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.ProjectFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The PATH holds nothing but scripts that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class DeployTest {
  @TempDir Path home;
  private Terminal terminal;

  @BeforeEach
  void install() throws IOException {
    terminal = new Terminal(home, Clock.systemUTC());
    terminal.variables.put("PATH", Files.createDirectory(home.resolve("bin")).toString());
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

  private void program(String name, int exit) {
    terminal.write(
        "bin/" + name,
        "#!/bin/sh\n{ printf '%s|' " + name + " \"$@\"; echo; } >> calls\nexit " + exit + "\n");
    assertThat(home.resolve("bin/" + name).toFile().setExecutable(true)).isTrue();
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(home.resolve("calls"));
  }
}
