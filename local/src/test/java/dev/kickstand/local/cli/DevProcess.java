package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.TestStack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code dev} in a process of its own, with no variable but PATH. */
final class DevProcess implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("Ready at (http://localhost:\\d+)");

  private final Process process;
  private final Path output;

  /** Returns once it is ready. Its data goes under the folder, which is also its current one. */
  DevProcess(Path folder, String... options) throws IOException {
    this(command(folder), options);
  }

  /** The same, with the program that this starts. */
  DevProcess(ProcessBuilder builder, String... options) throws IOException {
    output = Files.createTempFile(builder.directory().toPath(), "dev", ".txt");
    builder.command().addAll(List.of("dev", "--port", "0", "--data", "data"));
    builder.command().addAll(List.of(options));
    process = builder.redirectOutput(output.toFile()).start();
    try {
      TestStack.eventually()
          .atMost(Duration.ofMinutes(3))
          .until(() -> !process.isAlive() || READY.matcher(printed()).find());
      assertThat(process.isAlive()).as(printed()).isTrue();
    } catch (RuntimeException e) {
      process.destroyForcibly();
      throw e;
    }
  }

  /** Any command in such a process, with a heap of 256 MB. */
  static ProcessBuilder command(Path folder, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xmx256m",
            "-Xms256m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            // Checking the libraries' bytecode takes a sixth of each start.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Dkickstand.home=" + ProjectFolder.path(),
            "-cp",
            System.getProperty("java.class.path"),
            Kickstand.class.getName());
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().retainAll(Set.of("PATH"));
    return builder.directory(folder.toFile()).redirectErrorStream(true);
  }

  /** Runs a command in this process, on the data of a {@code dev} that was given this folder. */
  static Terminal.Result runAgainst(Terminal terminal, Path folder, String... arguments) {
    return terminal.run(
        Stream.concat(Stream.of(arguments), Stream.of("--data", folder.resolve("data").toString()))
            .toArray(String[]::new));
  }

  String printed() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8);
  }

  URI origin() throws IOException {
    return URI.create(READY.matcher(printed()).results().findFirst().orElseThrow().group(1));
  }

  /** Ends it, and waits until its child has gone too. */
  void end(Consumer<Process> how) {
    List<ProcessHandle> children = process.children().toList();
    assertThat(children).as("dynalite").isNotEmpty();
    how.accept(process);
    // An orphan that has ended stays "alive" until it is reaped, but no longer has a command.
    TestStack.eventually()
        .until(
            () ->
                !process.isAlive()
                    && children.stream().allMatch(child -> child.info().command().isEmpty()));
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      end(Process::destroyForcibly);
    }
  }
}
