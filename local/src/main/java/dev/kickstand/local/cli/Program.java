package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program on the shell's PATH, run in the project's folder and on this terminal. */
record Program(Path executable, Shell shell) {
  static Program find(String name, String title, Shell shell) {
    return Arrays.stream(
            shell.variables().getOrDefault("PATH", "").split(Pattern.quote(File.pathSeparator)))
        .filter(folder -> !folder.isEmpty())
        .flatMap(
            folder ->
                Stream.of("", ".cmd", ".exe")
                    .map(ending -> Path.of(folder, name + ending).toAbsolutePath()))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(file -> new Program(file, shell))
        .orElseThrow(
            () -> new CommandException(title + " is needed, and " + name + " is not on the PATH"));
  }

  /** The work is what to call it if it fails. */
  void run(String work, List<String> arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(executable.toString()).directory(shell.home().toFile()).inheritIO();
    builder.command().addAll(arguments);
    builder.environment().clear();
    builder.environment().putAll(shell.variables());
    try {
      int exit = builder.start().waitFor();
      if (exit != 0) {
        throw new CommandException(
            work + " failed with exit code " + exit + "; its own message is above");
      }
    } catch (IOException e) {
      throw new CommandException("cannot start " + executable + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("interrupted", e);
    }
  }
}
