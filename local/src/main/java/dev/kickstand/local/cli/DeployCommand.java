package dev.kickstand.local.cli;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.Handlers;
import dev.kickstand.local.project.BotProject;
import dev.kickstand.local.project.FunctionZips;
import dev.kickstand.local.targets.SamConfig;
import java.nio.file.Files;
import java.nio.file.Path;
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
    // A feature that cannot be loaded would otherwise fail in every function that has it.
    Handlers.app();
    List<String> arguments = samArguments(packageFunctions());
    DeployQuotaCheck quota = new DeployQuotaCheck(arguments, shell(), this::note);
    // With --guided, the person is about to be asked for other values.
    if (!passes("--guided", "-g")) {
      quota.before();
    }
    sam.run("sam deploy", arguments);
    if (!passes("--no-execute-changeset")) {
      quota.after();
    }
    print(
        "Next, if the settings are new or have changed: ./kickstand configure --stack "
            + requireNonNullElse(stack, "NAME"));
  }

  /** Returns the template, as a path from the project's folder. */
  private Path packageFunctions() {
    note("Packaging.");
    if (BotProject.in(shell().home()).isEmpty()
        && Files.exists(shell().home().resolve("pom.xml"))) {
      Program.find("mvn", "Maven", shell())
          .run("the build", List.of("-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"));
    }
    return FunctionZips.packIn(shell().home());
  }

  private List<String> samArguments(Path template) {
    List<String> arguments = new ArrayList<>(List.of("deploy"));
    if (!passes("-t", "--template", "--template-file")) {
      // SAM would otherwise prefer whatever an earlier sam build left behind.
      arguments.addAll(List.of("--template-file", template.toString()));
    }
    Path config = shell().home().resolve("samconfig.toml").toAbsolutePath();
    if (template.getParent() != null && Files.exists(config) && !passes("--config-file")) {
      // SAM would read the one beside the template, and --guided would save there.
      arguments.addAll(List.of("--config-file", config.toString()));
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
