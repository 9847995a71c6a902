package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.config.Config;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.local.status.QueueStatusReader;
import dev.kickstand.local.status.StatusReader;
import dev.kickstand.oauth.PendingSignIns;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.SubscriptionApi;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.List;

/**
 * Checks a stack whose settings are in order: each platform, and then the queues and their
 * functions.
 */
public record StackChecks(
    StatusReader statusReader,
    QueueStatusReader queues,
    Platforms platforms,
    AccessPolicy accessPolicy,
    GrantStore grants,
    PendingSignIns pendingSignIns,
    ProbeCheck probe,
    Config settings,
    Clock clock,
    Findings findings,
    PrintWriter progress) {
  void run() {
    List<PlatformStatus> statuses = statusReader.platforms();
    statuses.forEach(status -> examine(new CheckContext(status, platforms, settings, clock)));
    new BacklogCheck(queues.read(statuses), findings).run();
    try (ProgressMeter unused = new ProgressMeter(progress, "Waiting for the probe")) {
      probe.run();
    }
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
    PlatformChecks platformChecks = PlatformChecks.of(context, findings);
    SubscriptionsCheck subscriptions = new SubscriptionsCheck(context, platformChecks, findings);
    CredentialsCheck credentials = new CredentialsCheck(platforms, platform, findings);
    new AddressCheck(context, pendingSignIns, findings).run();
    new GrantsCheck(context, grants, findings).run();
    new ModerationCheck(context, findings).run();
    new SpeakerCheck(context, findings).run();
    new HooksCheck(context, findings).run();
    subscriptions.recorded();
    platformChecks.recorded();
    if (credentials.passes()) {
      try (ProgressMeter unused = new ProgressMeter(progress, "Asking " + platform.title())) {
        new AdmissionCheck(context, accessPolicy, findings).run();
        List<SubscriptionApi.Subscription> listed = platformChecks.list();
        subscriptions.compareWith(listed);
        platformChecks.live(listed);
      } catch (ApiException e) {
        credentials.explain(e);
      }
    }
  }
}
