package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.local.targets.Target;
import dev.kickstand.work.JobReport;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a scheduled function now, and waits for it.")
final class RunCommand extends StackCommand {
  private static final List<String> SCHEDULED = List.of("refresher", "reconciler", "ticker");

  @Parameters(paramLabel = "FUNCTION", description = "refresher, reconciler or ticker.")
  String function = "";

  @Override
  public void run() {
    if (!SCHEDULED.contains(function)) {
      throw new CommandException(
          "'" + function + "' is not one of " + String.join(", ", SCHEDULED));
    }
    Target target = target();
    JobReport.Summary summary;
    try (ProgressMeter unused = new ProgressMeter(err(), "Waiting for the " + function)) {
      summary = target.run(function);
    }
    print(function + ": " + summary);
    if (!summary.problems().isEmpty()) {
      throw new CommandException(String.join("; ", summary.problems()));
    }
  }
}
