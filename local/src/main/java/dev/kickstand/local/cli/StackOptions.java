package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import dev.kickstand.local.targets.AwsAccount;
import dev.kickstand.local.targets.AwsTarget;
import dev.kickstand.local.targets.LocalTarget;
import dev.kickstand.local.targets.RunningStack;
import dev.kickstand.local.targets.SamConfig;
import dev.kickstand.local.targets.Target;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which stack a command acts on. */
final class StackOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a running local stack.")
  @Nullable Path data;

  @Option(names = "--stack", paramLabel = "NAME", description = "A stack on AWS.")
  @Nullable String stack;

  @Option(
      names = "--region",
      paramLabel = "REGION",
      description = "Of that stack. Default: as for sam deploy.")
  @Nullable String region;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "The AWS profile. Default: as for sam deploy.")
  @Nullable String profile;

  /** With no option, the local stack on a usual folder. */
  Target target(Shell shell) {
    if (stack != null && data != null) {
      throw new CommandException(
          "give --data for a local stack or --stack for one on AWS, not both");
    }
    if (stack != null) {
      return onAws(stack, shell);
    }
    if (region != null || profile != null) {
      throw new CommandException("--region and --profile go with --stack");
    }
    return new LocalTarget(RunningStack.require(data), shell.clock());
  }

  /** With no option, the stack that a bare {@code deploy} makes. */
  Target deployed(Shell shell) {
    return stack != null || data != null
        ? target(shell)
        : onAws(
            SamConfig.read(shell.home())
                .named(null)
                .map(SamConfig.Environment::stack)
                .orElseThrow(() -> new CommandException("name the stack with --stack")),
            shell);
  }

  /** Whether any of the options was given. */
  boolean named() {
    return Stream.of(data, stack, region, profile).anyMatch(Objects::nonNull);
  }

  /** Where the stack on AWS is. */
  AwsAccount account(String name, Shell shell) {
    AwsAccount given = new AwsAccount(region, profile);
    return SamConfig.read(shell.home())
        .of(name)
        .map(saved -> given.orElse(saved.account()))
        .orElse(given);
  }

  private Target onAws(String name, Shell shell) {
    return AwsTarget.open(name, account(name, shell).variables(shell.variables()), shell.clock());
  }
}
