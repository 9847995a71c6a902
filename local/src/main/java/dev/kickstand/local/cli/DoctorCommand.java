package dev.kickstand.local.cli;

import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.doctor.Doctor;
import dev.kickstand.local.doctor.Finding;
import dev.kickstand.local.doctor.Findings;
import dev.kickstand.local.targets.Target;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Says what is set up wrongly, and how to fix it.")
final class DoctorCommand extends StackCommand {

  @Override
  public void run() {
    Findings findings = new Findings(finding -> finding.lines().forEach(this::print));
    Doctor doctor = new Doctor(shell(), findings);
    reachableTarget(findings)
        .ifPresentOrElse(
            target -> doctor.examine(target, new TargetWiring(target).stackChecks(findings, err())),
            doctor::examineSettings);
    long faults = findings.count(Finding.Level.FAULT);
    if (faults > 0) {
      throw new CommandException("doctor found " + TextFormat.count(faults, "fault"));
    }
    print("No faults, " + TextFormat.count(findings.count(Finding.Level.WARNING), "warning") + ".");
  }

  private Optional<Target> reachableTarget(Findings findings) {
    try {
      return Optional.of(target());
    } catch (CommandException unreachable) {
      if (stackOptions.named()) {
        findings.fault(String.valueOf(unreachable.getMessage()), "");
      } else {
        findings.warning(
            "No local stack is running, so only the settings are checked",
            "Start one with ./kickstand dev, or name one with --data or --stack.");
      }
      return Optional.empty();
    }
  }
}
