package dev.kickstand.local.cli;

import static java.util.stream.Collectors.joining;

import dev.kickstand.config.Config;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.invoke.DockerHost;
import dev.kickstand.local.invoke.SamInvocation;
import dev.kickstand.local.project.FunctionZips;
import dev.kickstand.local.targets.LocalTarget;
import dev.kickstand.local.targets.Target;
import dev.kickstand.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Unmatched;

@Command(
    name = "invoke",
    description =
        "Runs one function in Docker with sam local invoke, on a stack's tables and queues. Other options, such as --debug-port, are passed on to SAM.")
final class InvokeCommand extends StackCommand {
  @Parameters(
      index = "0",
      paramLabel = "FUNCTION",
      description = "Such as webhook, or WebhookFunction.")
  String name = "";

  @Option(
      names = {"-e", "--event"},
      paramLabel = "FILE",
      description = "Its input, such as a file of events/, or - for standard input. Default: {}.")
  @Nullable Path event;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description =
          "Where containers reach this machine. Default: the address of docker0 on Linux, and else loopback.")
  @Nullable String listen;

  @Unmatched List<String> passedOn = new ArrayList<>();

  @Override
  public void run() {
    FunctionSpec function = function();
    List<String> input = input();
    DockerHost docker = DockerHost.of(System.getProperty("os.name"), listen);
    Program sam = Program.find("sam", "The AWS SAM CLI", shell());
    Target target = target();
    Path template = shell().home().resolve(FunctionZips.packIn(shell().home()));
    try (SamInvocation invocation = new SamInvocation(template, function, target, docker)) {
      // Ctrl-C runs no finally block, and the key must not stay on disk.
      Runtime.getRuntime().addShutdownHook(new Thread(invocation::close));
      invocation
          .exposedAt()
          .ifPresent(
              address ->
                  note(
                      "For this call, the container reaches the stack at "
                          + address
                          + ", with its key."));
      List<String> arguments =
          Stream.of(invocation.arguments(), input, account(target), passedOn)
              .flatMap(List::stream)
              .toList();
      call(target instanceof LocalTarget ? sam.with(withoutAwsAccount()) : sam, arguments);
    } catch (IOException e) {
      throw new CommandException("cannot write SAM's input: " + Log.describe(e), e);
    }
  }

  private FunctionSpec function() {
    List<FunctionSpec> all =
        Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of()).functions();
    return all.stream()
        .filter(
            each -> name.equalsIgnoreCase(each.name()) || name.equalsIgnoreCase(each.logicalId()))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandException(
                    "'"
                        + name
                        + "' is not one of "
                        + all.stream().map(FunctionSpec::name).collect(joining(", "))));
  }

  private List<String> input() {
    if (event == null || event.toString().equals("-")) {
      return event == null ? List.of() : List.of("--event", "-");
    }
    Path file = shell().folder().resolve(event).toAbsolutePath();
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new CommandException("--event " + event + " is not a file");
    }
    return List.of("--event", file.toString());
  }

  /** SAM passes the profile's credentials into the container. */
  private List<String> account(Target target) {
    List<String> options = new ArrayList<>();
    Config environment = target.stack().environment();
    environment.find("AWS_REGION").ifPresent(region -> options.addAll(List.of("--region", region)));
    environment
        .find("AWS_PROFILE")
        .ifPresent(profile -> options.addAll(List.of("--profile", profile)));
    return options;
  }

  /** So that SAM neither looks for real credentials nor hands them to a local run. */
  private Map<String, String> withoutAwsAccount() {
    Map<String, String> variables = new HashMap<>(shell().variables());
    variables
        .keySet()
        .removeIf(each -> each.matches("AWS_(\\w*PROFILE|\\w*TOKEN|CREDENTIAL_EXPIRATION)"));
    variables.putAll(Map.of("AWS_ACCESS_KEY_ID", "unused", "AWS_SECRET_ACCESS_KEY", "unused"));
    return variables;
  }

  /** SAM comes first, since it can also use a Docker on another machine, or Finch. */
  private void call(Program sam, List<String> arguments) {
    try {
      sam.run("sam local invoke", arguments);
    } catch (CommandException failure) {
      Optional<Program> docker = Program.onPath("docker", shell());
      if (docker.isPresent() && docker.get().succeedsQuietly(List.of("info"))) {
        throw failure;
      }
      throw new CommandException(
          "sam local invoke failed, and it needs Docker, which is "
              + (docker.isEmpty() ? "not on the PATH" : "not running, or closed to this user")
              + "; ./kickstand dev runs the functions without it",
          failure);
    }
  }
}
