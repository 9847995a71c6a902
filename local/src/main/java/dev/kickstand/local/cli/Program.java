package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program on the shell's PATH, run in the project's folder and on this terminal. */
record Program(Path executable, Shell shell) {
  static Program find(String name, String title, Shell shell) {
    return onPath(name, shell)
        .orElseThrow(
            () -> new CommandException(title + " is needed, and " + name + " is not on the PATH"));
  }

  static Optional<Program> onPath(String name, Shell shell) {
    return Arrays.stream(
            shell.variables().getOrDefault("PATH", "").split(Pattern.quote(File.pathSeparator)))
        .filter(folder -> !folder.isEmpty())
        .flatMap(
            folder ->
                Stream.of("", ".cmd", ".exe")
                    .map(ending -> Path.of(folder, name + ending).toAbsolutePath()))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(file -> new Program(file, shell));
  }

  Program with(Map<String, String> variables) {
    return new Program(
        executable, new Shell(variables, shell.folder(), shell.home(), shell.clock()));
  }

  /** The work is what to call it if it fails. */
  void run(String work, List<String> arguments) {
    int exit = exitOf(arguments, new ProcessBuilder().inheritIO());
    if (exit != 0) {
      throw new CommandException(
          work + " failed with exit code " + exit + "; its own message is above");
    }
  }

  boolean succeedsQuietly(List<String> arguments) {
    return exitOf(
            arguments,
            new ProcessBuilder()
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD))
        == 0;
  }

  private int exitOf(List<String> arguments, ProcessBuilder builder) {
    builder.command(executable.toString()).directory(shell.home().toFile());
    builder.command().addAll(arguments);
    builder.environment().clear();
    builder.environment().putAll(shell.variables());
    try {
      return builder.start().waitFor();
    } catch (IOException e) {
      throw new CommandException("cannot start " + executable + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("interrupted", e);
    }
  }
}
