package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.ConsoleText;
import dev.kickstand.local.doctor.Doctor;
import dev.kickstand.local.doctor.Finding;
import dev.kickstand.local.doctor.Findings;
import dev.kickstand.local.targets.Target;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "doctor", description = "Says what is set up wrongly, and how to fix it.")
final class DoctorCommand extends BaseCommand {
  @Mixin StackOptions stackOptions = new StackOptions();

  @Override
  public void run() {
    Findings findings = new Findings(finding -> finding.lines().forEach(this::print));
    Doctor doctor = new Doctor(shell(), findings);
    target(findings)
        .ifPresentOrElse(
            target -> doctor.examine(target, new TargetWiring(target).stackChecks(findings, err())),
            doctor::examineSettings);
    long faults = findings.count(Finding.Level.FAULT);
    if (faults > 0) {
      throw new CommandException("doctor found " + ConsoleText.count(faults, "fault"));
    }
    print(
        "No faults, " + ConsoleText.count(findings.count(Finding.Level.WARNING), "warning") + ".");
  }

  private Optional<Target> target(Findings findings) {
    try {
      return Optional.of(stackOptions.target(shell()));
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
