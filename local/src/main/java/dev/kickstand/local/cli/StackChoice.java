package dev.kickstand.local.cli;

import dev.kickstand.local.dev.Running;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which stack a command acts on. */
final class StackChoice {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a running local stack.")
  @Nullable Path data;

  Target target() {
    return new LocalTarget(Running.require(data));
  }
}
