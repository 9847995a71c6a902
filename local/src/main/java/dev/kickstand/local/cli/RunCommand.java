package dev.kickstand.local.cli;

import dev.kickstand.local.Meter;
import dev.kickstand.local.Problem;
import dev.kickstand.local.targets.Target;
import dev.kickstand.work.Report;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a scheduled function now, and waits for it.")
final class RunCommand extends Action {
  private static final List<String> SCHEDULED = List.of("refresher", "reconciler", "ticker");

  @Parameters(paramLabel = "FUNCTION", description = "refresher, reconciler or ticker.")
  String function = "";

  @Mixin StackChoice choice = new StackChoice();

  @Override
  public void run() {
    if (!SCHEDULED.contains(function)) {
      throw new Problem("'" + function + "' is not one of " + String.join(", ", SCHEDULED));
    }
    Target target = choice.target(shell());
    Report.Summary summary;
    try (Meter unused = new Meter(err(), "Waiting for the " + function)) {
      summary = target.run(function);
    }
    print(function + ": " + summary);
    if (!summary.problems().isEmpty()) {
      throw new Problem(String.join("; ", summary.problems()));
    }
  }
}
