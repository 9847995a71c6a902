package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.settings.DotEnv;
import dev.kickstand.local.settings.OperatorSettings;
import dev.kickstand.local.settings.SettingNames;
import dev.kickstand.local.settings.SettingsEdit;
import dev.kickstand.local.settings.StackSecret;
import dev.kickstand.local.targets.Target;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "configure",
    description =
        "Checks .env and writes it into a stack's secret; by default the stack of a bare deploy.")
final class ConfigureCommand extends StackCommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "Default: .env.")
  @Nullable Path file;

  @Option(
      names = "--unset",
      paramLabel = "NAME",
      description = "Removes a setting from the secret. Repeatable.")
  Set<String> unset = new LinkedHashSet<>();

  @Option(
      names = "--dry-run",
      description = "Checks the file and prints what was understood. Needs no stack.")
  boolean dryRun;

  @Override
  public void run() {
    Map<String, String> settings = read();
    if (dryRun) {
      OperatorSettings.check(settings);
      settings.forEach((name, value) -> print(name + "=" + SettingsEdit.shown(name, value)));
    } else {
      write(settings, stackOptions.deployed(shell()));
    }
  }

  /** The file alone: what this shell exports for other work must not reach a stack. */
  private Map<String, String> read() {
    Optional<Path> source =
        Optional.ofNullable(file)
            .map(shell().folder()::resolve)
            .or(new OperatorSettings(shell())::file);
    if (source.isEmpty() && unset.isEmpty()) {
      throw new CommandException("there is no .env; copy .env.example to .env and fill it in");
    }
    Map<String, String> settings = new TreeMap<>(source.map(DotEnv::read).orElse(Map.of()));
    OperatorSettings.checkNames(settings);
    SettingNames.unknownIn(settings)
        .forEach(name -> note("warning: " + name + " is not a setting, and is left out"));
    settings.keySet().retainAll(OperatorSettings.NAMES);
    settings.keySet().removeAll(unset);
    settings.values().removeIf(String::isBlank);
    if (settings.isEmpty() && unset.isEmpty()) {
      throw new CommandException(source.orElseThrow() + " gives no setting a value");
    }
    return settings;
  }

  private void write(Map<String, String> settings, Target target) {
    if (target.simulated() && settings.keySet().retainAll(OperatorSettings.POLICY)) {
      note("warning: the simulators keep their own credentials and addresses");
    }
    StackSecret secret = new StackSecret(target.stack());
    SettingsEdit edit = new SettingsEdit(secret.text());
    settings.forEach(edit::set);
    unset.forEach(edit::unset);
    OperatorSettings.check(edit.settings());
    if (edit.changed()) {
      secret.write(edit.json());
    }
    edit.report().forEach(this::print);
    print(
        edit.changed()
            ? "Configured "
                + target.title()
                + ". Sign-ins follow in seconds and the rest within five minutes; ./kickstand doctor checks the result."
            : "Nothing to change in " + target.title() + ".");
  }
}
