package dev.kickstand.local.cli;

import dev.kickstand.aws.Aws;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import dev.kickstand.local.doctor.ConcurrencyCheck;
import dev.kickstand.local.doctor.Finding;
import dev.kickstand.local.doctor.Findings;
import dev.kickstand.local.targets.AwsAccount;
import dev.kickstand.local.targets.AwsTarget;
import dev.kickstand.local.targets.SamConfig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Checks the account's Lambda quota for what these arguments of {@code sam deploy} call for. */
record DeployQuotaCheck(List<String> arguments, Shell shell, Consumer<String> notes) {
  /** Both of SAM's forms: {@code Name=3}, and {@code ParameterKey=Name,ParameterValue=3}. */
  private static final Pattern CONCURRENCY =
      Pattern.compile("(\\w+Concurrency)(?:,ParameterValue)?=\\W*(\\d{1,6})");

  /**
   * Refuses workers that would starve the webhook. A parameter that is not given keeps its deployed
   * value.
   */
  void before() {
    check(true, "nothing was deployed");
  }

  /** Goes by the stack itself, since {@code --guided} asks for the region and the parameters. */
  void after() {
    check(false, "the stack is deployed, but its workers are too many for the account");
  }

  private void check(boolean planned, String outcome) {
    Optional<SamConfig.Environment> saved =
        SamConfig.read(shell.home()).named(option("--config-env").orElse(null));
    AwsAccount given =
        new AwsAccount(option("--region").orElse(null), option("--profile").orElse(null));
    Optional<Aws> aws =
        saved.map(each -> given.orElse(each.account())).orElse(given).open(shell.variables());
    if (aws.isEmpty()) {
      return;
    }
    Map<String, String> parameters = new HashMap<>();
    option("--stack-name")
        .or(() -> saved.map(SamConfig.Environment::stack))
        .ifPresent(stack -> parameters.putAll(AwsTarget.parametersOf(stack, aws.get())));
    if (planned) {
      String overrides =
          option("--parameter-overrides").isPresent()
              ? String.join(" ", arguments)
              : saved.map(SamConfig.Environment::parameterOverrides).orElse("");
      CONCURRENCY
          .matcher(overrides)
          .results()
          .forEach(each -> parameters.put(each.group(1), each.group(2)));
    }
    // A warning is printed once, at the end, where SAM's output does not bury it.
    Finding.Level least = planned ? Finding.Level.FAULT : Finding.Level.WARNING;
    Findings findings =
        new Findings(
            finding -> {
              if (finding.level().compareTo(least) >= 0) {
                finding.lines().forEach(notes);
              }
            });
    new ConcurrencyCheck(findings).run(aws.get(), parameters);
    if (findings.count(Finding.Level.FAULT) > 0) {
      throw new CommandException(outcome + "; the fix is above");
    }
  }

  private Optional<String> option(String name) {
    int at = arguments.indexOf(name);
    return at >= 0
        ? arguments.stream().skip(at + 1L).findFirst()
        : arguments.stream()
            .filter(each -> each.startsWith(name + "="))
            .map(each -> each.substring(name.length() + 1))
            .findFirst();
  }
}
