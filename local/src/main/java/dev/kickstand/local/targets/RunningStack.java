package dev.kickstand.local.targets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Transport;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.local.CommandException;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How commands reach a running local stack. It is kept in the data folder, for its owner alone.
 *
 * @param environment points a {@code Stack} at the same tables, queues and secrets
 */
public record RunningStack(
    long pid, boolean live, URI control, String pass, Map<String, String> environment) {
  public static final String FILE = "running.json";

  private static final Duration LONGEST_RUN = Duration.ofMinutes(15);

  /** The stack on this folder, or with no folder given, the one on a usual folder. */
  public static Optional<RunningStack> find(@Nullable Path folder) {
    return (folder == null
            ? Stream.of(DataFolder.usual(false), DataFolder.usual(true))
            : Stream.of(folder))
        .map(each -> read(each.resolve(FILE)))
        .flatMap(Optional::stream)
        .filter(RunningStack::listens)
        .findFirst();
  }

  public static RunningStack require(@Nullable Path folder) {
    return find(folder)
        .orElseThrow(
            () ->
                new CommandException(
                    folder == null
                        ? "no local stack is running; start one with ./kickstand dev, or name one with --data or --stack"
                        : "no stack is running on "
                            + folder
                            + "; start one with ./kickstand dev --data "
                            + folder));
  }

  /** Asks the stack's process to do something, and waits for its answer. */
  public JsonNode ask(String action, Object request) {
    HttpRequest post =
        HttpRequest.newBuilder(control.resolve("/" + action))
            .header("Authorization", pass)
            .timeout(LONGEST_RUN)
            .POST(HttpRequest.BodyPublishers.ofString(Json.OWN.write(request)))
            .build();
    try {
      HttpResponse<String> response =
          Transport.newClient().send(post, HttpResponse.BodyHandlers.ofString(UTF_8));
      if (response.statusCode() != 200) {
        throw new CommandException(response.body());
      }
      return Json.OWN.tree(response.body());
    } catch (IOException e) {
      throw new CommandException(
          "the local stack did not answer; is ./kickstand dev still running?", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("interrupted", e);
    }
  }

  /** A stack that was killed leaves its file behind, and its process id goes to another. */
  private boolean listens() {
    try (Socket unused = new Socket(control.getHost(), control.getPort())) {
      return ProcessHandle.of(pid).isPresent();
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<RunningStack> read(Path file) {
    try {
      return Optional.of(Json.OWN.read(Files.readString(file), RunningStack.class));
    } catch (IOException | MalformedJsonException e) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    return "the local stack of process " + pid;
  }
}
