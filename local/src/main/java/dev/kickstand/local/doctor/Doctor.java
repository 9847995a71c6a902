package dev.kickstand.local.doctor;

import dev.kickstand.aws.SettingsSecret;
import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import dev.kickstand.local.settings.DotEnv;
import dev.kickstand.local.settings.OfflineWiring;
import dev.kickstand.local.settings.OperatorSettings;
import dev.kickstand.local.settings.StackSecret;
import dev.kickstand.local.targets.AwsTarget;
import dev.kickstand.local.targets.Target;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import java.util.Map;

/** Runs the checks, each only if what it rests on has passed. */
public record Doctor(Shell shell, Findings findings) {
  /** With no stack: the settings on this machine, and whether the platforms take them. */
  public void examineSettings() {
    OperatorSettings operatorSettings = new OperatorSettings(shell);
    Map<String, String> settings;
    try {
      settings = operatorSettings.gather();
    } catch (CommandException unreadable) {
      findings.fault(
          String.valueOf(unreadable.getMessage()),
          "Correct the file. .env.example shows the form.");
      return;
    }
    String source =
        operatorSettings
            .file()
            .map(file -> file + " and the environment")
            .orElse("the environment");
    Platforms platforms = OfflineWiring.platforms(settings);
    new SettingsCheck(source, "Correct it in .env.", findings)
        .run(settings)
        .ifPresent(
            on ->
                on.forEach(
                    platform -> new CredentialsCheck(platforms, platform, findings).passes()));
  }

  public void examine(Target target, StackChecks checks) {
    String howToChange = "Correct it in .env, and " + target.howToApplySettings() + ".";
    Map<String, String> settings;
    try {
      settings = SettingsSecret.parse(new StackSecret(target.stack()).text());
    } catch (ConfigException unreadable) {
      findings.fault(Log.describe(unreadable), howToChange);
      return;
    }
    if (new SettingsCheck(target.title(), howToChange, findings).run(settings).isEmpty()) {
      return;
    }
    if (!target.simulated()) {
      compareWithFile(settings, target);
    }
    checks.run();
    if (target instanceof AwsTarget deployed) {
      new ConcurrencyCheck(findings).run(deployed.stack().aws(), deployed.parameters());
    }
  }

  /** An edit that never reached the stack looks just like a setting that does not work. */
  private void compareWithFile(Map<String, String> inUse, Target target) {
    try {
      OperatorSettings operatorSettings = new OperatorSettings(shell);
      Config file = Config.of(operatorSettings.file().map(DotEnv::read).orElse(Map.of()));
      findings.warning(
          OperatorSettings.NAMES.stream()
              .filter(
                  name ->
                      file.find(name).isPresent()
                          && !file.find(name).equals(Config.of(inUse).find(name)))
              .toList(),
          "The stack has other values than .env",
          "If the file is meant for this stack, " + target.howToApplySettings() + ".");
    } catch (CommandException unreadable) {
      findings.warning(
          String.valueOf(unreadable.getMessage()),
          "Correct the file. .env.example shows the form.");
    }
  }
}
