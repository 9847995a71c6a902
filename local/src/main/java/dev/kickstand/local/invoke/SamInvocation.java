package dev.kickstand.local.invoke;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.aws.Aws;
import dev.kickstand.config.Config;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.json.Json;
import dev.kickstand.local.settings.OperatorSettings;
import dev.kickstand.local.targets.LocalTarget;
import dev.kickstand.local.targets.Target;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one call of {@code sam local invoke} needs beside it: two files, and perhaps a bridge. */
public final class SamInvocation implements AutoCloseable {
  /** About 95 years, so that the samples' old times pass on a simulated stack. */
  private static final String ANY_AGE = "3000000000";

  private final FunctionSpec function;
  private final DockerHost docker;
  private final Path folder;
  private final @Nullable ContainerBridge bridge;

  /** The template is that of the packed zips. */
  public SamInvocation(Path template, FunctionSpec function, Target target, DockerHost docker)
      throws IOException {
    this.function = function;
    this.docker = docker;
    Optional<URI> emulator = target.stack().environment().origin("AWS_ENDPOINT_URL");
    ContainerBridge.Backends backends =
        emulator.filter(Config::isLoopback).map(aws -> backends(aws, target)).orElse(null);
    Map<String, String> variables = resources(target);
    bridge = backends == null ? null : new ContainerBridge(docker.listenOn(), backends);
    if (bridge != null && backends != null) {
      variables.put(
          Aws.ENDPOINT_URL, "http://" + DockerHost.NAME + ":" + bridge.origin().getPort());
      variables.put(Aws.ENDPOINT_KEY, backends.key());
    } else {
      emulator.ifPresent(aws -> variables.put(Aws.ENDPOINT_URL, aws.toString()));
    }
    // Only its owner can open a temporary folder, and the variables hold the key.
    folder = Files.createTempDirectory("kickstand-invoke");
    Files.writeString(folder.resolve("env.json"), Json.OWN.write(Map.of("Parameters", variables)));
    Files.writeString(folder.resolve("template.yaml"), forThisMachine(template));
  }

  public List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "local",
                "invoke",
                function.logicalId(),
                "--template",
                folder.resolve("template.yaml").toString(),
                "--env-vars",
                folder.resolve("env.json").toString()));
    arguments.addAll(docker.samOptions());
    return arguments;
  }

  /** Where it listens, if that is beyond loopback. */
  public Optional<URI> exposedAt() {
    return Optional.ofNullable(bridge)
        .map(ContainerBridge::origin)
        .filter(origin -> !Config.isLoopback(origin));
  }

  @Override
  public void close() {
    if (bridge != null) {
      bridge.close();
    }
    for (String name : List.of("env.json", "template.yaml", "")) {
      boolean unused = folder.resolve(name).toFile().delete();
    }
  }

  /**
   * A local stack's key names its caller before the dot. Another emulator has none, and gets one
   * for this call.
   */
  private ContainerBridge.Backends backends(URI aws, Target target) {
    Stack stack = target.stack();
    Set<String> platforms =
        OperatorSettings.NAMES.stream()
            .filter(name -> name.matches(".*_(API|OAUTH)_URL"))
            .flatMap(name -> stack.config().origin(name).stream())
            .filter(Config::isLoopback)
            .map(URI::toString)
            .collect(toSet());
    return new ContainerBridge.Backends(
        aws,
        platforms,
        target instanceof LocalTarget
            ? stack
                .environment()
                .require("AWS_ACCESS_KEY_ID")
                .replaceFirst("^\\w+", function.name())
            : Ids.random());
  }

  /** Each is given, if only as empty, since SAM would take one that is not from the shell. */
  private static Map<String, String> resources(Target target) {
    Map<String, String> variables = new TreeMap<>();
    Stream.concat(
            Stream.of(Resource.values()).map(Resource::name),
            Stream.of("STACK_NAME", "EVENT_BUS", Aws.ENDPOINT_URL, Aws.ENDPOINT_KEY))
        .forEach(name -> variables.put(name, target.stack().environment().find(name).orElse("")));
    variables.put("WEBHOOK_MAX_AGE_SECONDS", target.simulated() ? ANY_AGE : "");
    return variables;
  }

  /** The zips run on any processor, and Docker on x86 cannot run an arm64 image without help. */
  private String forThisMachine(Path template) throws IOException {
    String zip = template.resolveSibling(function.codeUri()).toAbsolutePath().toString();
    String architecture = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x86_64";
    return Files.readString(template)
        .replace("CodeUri: " + function.codeUri(), "CodeUri: " + Json.OWN.write(zip))
        .replace("Architectures: [arm64]", "Architectures: [" + architecture + "]");
  }
}
