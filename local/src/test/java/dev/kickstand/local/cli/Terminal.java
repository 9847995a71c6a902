package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.Shell;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs commands in this process, in a shell whose folder and variables a test chooses. */
public final class Terminal {
  final Map<String, String> variables = new HashMap<>();
  private final Path folder;
  private final Clock clock;

  public record Result(int exit, String out, String err) {
    /** What it printed, having succeeded. */
    public String output() {
      assertThat(exit).as(out + err).isZero();
      return out;
    }

    /** Its one-line cause, having failed. */
    String cause() {
      assertThat(exit).as(out + err).isNotZero();
      List<String> causes = err.lines().filter(line -> line.startsWith("kickstand: ")).toList();
      assertThat(causes).as(err).hasSize(1);
      assertThat(err.strip()).endsWith(causes.get(0).strip());
      return causes.get(0);
    }
  }

  /** The folder is both the current one and the project's. */
  Terminal(Path folder, Clock clock) {
    this.folder = folder;
    this.clock = clock;
  }

  Result run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Kickstand.run(
            new Shell(variables, folder, folder, clock),
            new PrintWriter(out),
            new PrintWriter(err),
            arguments);
    return new Result(exit, out.toString(), err.toString());
  }

  /** Puts a shell script on a PATH that holds nothing but such scripts. */
  void program(String name, String script) {
    Path bin = folder.resolve("bin");
    assertThat(bin.toFile().mkdir() || Files.isDirectory(bin)).isTrue();
    write("bin/" + name, "#!/bin/sh\n" + script + "\n");
    assertThat(bin.resolve(name).toFile().setExecutable(true)).isTrue();
    variables.put("PATH", bin.toString());
  }

  /** Writes a file in the folder, and returns its name. */
  String write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  String write(String name, byte[] bytes) {
    try {
      Files.write(folder.resolve(name), bytes);
      return name;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
