package dev.kickstand.local.cli;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.local.targets.SamConfig;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(
    name = "deploy",
    description =
        "Packages, and calls sam deploy. Other options, such as --guided, are passed on to it.")
final class DeployCommand extends BaseCommand {
  @Option(
      names = "--stack",
      paramLabel = "NAME",
      description = "Deploys with the environment of samconfig.toml that has this stack.")
  @Nullable String stack;

  @Unmatched List<String> passedOn = new ArrayList<>();

  @Override
  public void run() {
    Program sam = Program.find("sam", "The AWS SAM CLI", shell());
    List<String> arguments = samArguments();
    // A release archive has the zips and no source.
    if (Files.exists(shell().home().resolve("pom.xml"))) {
      note("Packaging.");
      Program.find("mvn", "Maven", shell())
          .run("the build", List.of("-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"));
    }
    sam.run("sam deploy", arguments);
    print(
        "Next, if the settings are new or have changed: ./kickstand configure --stack "
            + requireNonNullElse(stack, "NAME"));
  }

  private List<String> samArguments() {
    List<String> arguments = new ArrayList<>(List.of("deploy"));
    if (!passes("-t", "--template", "--template-file")) {
      // SAM would otherwise prefer whatever an earlier sam build left behind.
      arguments.addAll(List.of("--template-file", "template.yaml"));
    }
    if (stack != null) {
      if (!passes("--config-env")) {
        SamConfig.read(shell().home())
            .of(stack)
            .ifPresent(saved -> arguments.addAll(List.of("--config-env", saved.name())));
      }
      arguments.addAll(List.of("--stack-name", stack));
    }
    arguments.addAll(passedOn);
    return arguments;
  }

  private boolean passes(String... options) {
    return passedOn.stream()
        .map(argument -> argument.replaceFirst("=.*", ""))
        .anyMatch(List.of(options)::contains);
  }
}
