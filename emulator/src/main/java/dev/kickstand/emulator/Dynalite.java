package dev.kickstand.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** DynamoDB's stand-in: a Node process that ends when this one does. */
final class Dynalite implements AutoCloseable {
  private final Process process;

  /** Returns at once. Without a folder, the tables are kept in memory. */
  Dynalite(Path home, @Nullable Path folder) {
    List<String> command =
        new ArrayList<>(List.of("node", home.resolve("emulator/dynalite/serve.js").toString()));
    if (folder != null) {
      command.add(folder.toAbsolutePath().toString());
    }
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      throw new EmulatorException(
          "Node is needed for the local tables, and could not be started: " + e.getMessage(), e);
    }
  }

  /** Waits until it listens. */
  URI awaitAddress() {
    try {
      String port = process.inputReader(UTF_8).readLine();
      if (port == null) {
        throw new EmulatorException("dynalite ended before it listened; its message is above");
      }
      return URI.create("http://127.0.0.1:" + port.strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      process.getOutputStream().close();
      if (!process.waitFor(5, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      process.destroyForcibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
