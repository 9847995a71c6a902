package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.aws.SettingsSecret;
import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.handler.App;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.local.Shell;
import dev.kickstand.local.settings.DotEnv;
import dev.kickstand.local.settings.OperatorSettings;
import dev.kickstand.local.settings.StackSecret;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.local.status.StatusReader;
import dev.kickstand.local.targets.Target;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.stack.Services;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the checks, each only if what it rests on has passed. */
public record Doctor(Shell shell, App app, Findings findings, PrintWriter progress) {
  /** With no stack: the settings on this machine, and whether the platforms take them. */
  public void examineSettings() {
    OperatorSettings own = new OperatorSettings(shell);
    Map<String, String> settings;
    try {
      settings = own.gather();
    } catch (CommandException unreadable) {
      findings.fault(
          String.valueOf(unreadable.getMessage()),
          "Correct the file. .env.example shows the form.");
      return;
    }
    String source = own.file().map(file -> file + " and the environment").orElse("the environment");
    Platforms platforms = OperatorSettings.offline(settings).platforms();
    new SettingsCheck(source, "Correct it in .env.", findings)
        .run(settings)
        .ifPresent(
            on ->
                on.forEach(
                    platform -> new CredentialsCheck(platforms, platform, findings).passes()));
  }

  public void examine(Target target) {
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
    Services services = target.services();
    StatusReader reader = new StatusReader(services, app, progress);
    List<PlatformStatus> platforms = reader.platforms();
    platforms.forEach(status -> examine(new CheckContext(target, services, status)));
    new BacklogCheck(reader.backlog(platforms), findings).run();
  }

  private void examine(CheckContext context) {
    Platform platform = context.platform();
    if (!context.status().on()) {
      findings.fault(
          context.status().channels(),
          platform.title() + " is off, and has channels",
          "Set %1$s_CLIENT_ID and %1$s_CLIENT_SECRET again.".formatted(platform.name()));
      return;
    }
    Optional<PlatformChecks> own = PlatformChecks.of(platform);
    SubscriptionsCheck subscriptions = new SubscriptionsCheck(context, own, findings);
    CredentialsCheck credentials =
        new CredentialsCheck(context.services().platforms(), platform, findings);
    new AddressCheck(context, app, findings).run();
    new GrantsCheck(context, findings).run();
    new ModerationCheck(context, findings).run();
    new SpeakerCheck(context, findings).run();
    subscriptions.recorded();
    own.ifPresent(checks -> checks.recorded(context, findings));
    if (credentials.passes()) {
      try (ProgressMeter unused = new ProgressMeter(progress, "Asking " + platform.title())) {
        new AdmissionCheck(context, findings).run();
        List<SubscriptionApi.Subscription> listed =
            own.map(checks -> checks.list(context))
                .orElseGet(() -> context.services().platforms().subscriptions(platform).list());
        subscriptions.compareWith(listed);
        own.ifPresent(checks -> checks.live(context, listed, findings));
      } catch (ApiException e) {
        credentials.explain(e);
      }
    }
  }

  /** An edit that never reached the stack looks just like a setting that does not work. */
  private void compareWithFile(Map<String, String> inUse, Target target) {
    try {
      OperatorSettings own = new OperatorSettings(shell);
      Config file = Config.of(own.file().map(DotEnv::read).orElse(Map.of()));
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
