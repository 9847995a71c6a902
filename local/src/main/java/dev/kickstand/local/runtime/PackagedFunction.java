package dev.kickstand.local.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;

/** One running instance of a function. The runtime client has native code for Linux only. */
public final class PackagedFunction implements AutoCloseable {
  /** What Lambda allows for initialisation and the snapshot hooks. */
  private static final Duration TIME_TO_START = Duration.ofSeconds(130);

  private final FunctionSpec function;
  private final RuntimeApi api;
  private final Process process;
  private final Path log;

  /** How an instance comes to be. */
  public enum Start {
    COLD("on-demand"),
    /** The hooks run as for a snapshot, and the same process then plays the restored one. */
    PRIMED("snap-start");

    private final String type;

    Start(String type) {
      this.type = type;
    }
  }

  /**
   * Returns when the instance asks for its first event.
   *
   * @param environment all of it, since nothing is inherited; {@code _HANDLER} replaces the handler
   */
  public static PackagedFunction start(TaskRoot root, Map<String, String> environment, Start start)
      throws IOException {
    PackagedFunction instance = new PackagedFunction(root, environment, start);
    try {
      instance.await(TIME_TO_START);
      return instance;
    } catch (CommandException e) {
      instance.close();
      throw e;
    }
  }

  private PackagedFunction(TaskRoot root, Map<String, String> environment, Start start)
      throws IOException {
    function = root.function();
    log = root.folder().resolve("output.log");
    api = new RuntimeApi(function);
    ProcessBuilder builder =
        new ProcessBuilder(
                RuntimeClient.command(
                    root, environment.getOrDefault("_HANDLER", function.handlerClass())))
            .directory(root.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    // As on Lambda. Without it, Java finds no jar in a folder whose name is not ASCII.
    builder.environment().put("LANG", "C.UTF-8");
    builder.environment().putAll(environment);
    builder.environment().put("AWS_LAMBDA_RUNTIME_API", api.address());
    builder.environment().put("AWS_LAMBDA_INITIALIZATION_TYPE", start.type);
    builder.environment().put("LAMBDA_TASK_ROOT", root.folder().toString());
    process = builder.start();
    Future<?> unused = process.onExit().thenRun(() -> api.fail("its process ended"));
  }

  public JsonNode invoke(String event) throws IOException {
    api.offer(event);
    return Json.OWN.tree(await(function.timeout()));
  }

  /** What would have gone to CloudWatch. */
  public List<String> output() throws IOException {
    return Files.readAllLines(log);
  }

  public ProcessHandle process() {
    return process.toHandle();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    api.close();
  }

  private String await(Duration timeout) throws IOException {
    try {
      return api.await(timeout);
    } catch (CommandException e) {
      throw new CommandException(e.getMessage() + "\n" + String.join("\n", output()), e);
    }
  }
}
