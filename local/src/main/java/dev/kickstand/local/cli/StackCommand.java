package dev.kickstand.local.cli;

import dev.kickstand.local.targets.Target;
import picocli.CommandLine.Mixin;

/** A command that acts on a stack. */
abstract class StackCommand extends BaseCommand {
  @Mixin StackOptions stackOptions = new StackOptions();

  Target target() {
    return stackOptions.target(shell());
  }

  TargetWiring wiring() {
    return new TargetWiring(target());
  }
}
