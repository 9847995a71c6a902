package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.log.Log;
import dev.kickstand.oauth.ChannelDisconnector;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.reconcile.SubscriptionRepairer;
import dev.kickstand.work.JobReport;
import java.util.Optional;

/** Acts on what a platform says about a subscription or a grant. */
public record PlatformSignalHandler(
    Platforms platforms, SubscriptionRepairer repairer, ChannelDisconnector disconnector) {
  /** Absent if the event is an ordinary one. */
  Optional<EventCatalog.Signal> in(VerifiedEvent event) {
    return platforms.catalog(event.platform()).signal(event);
  }

  void actOn(EventCatalog.Signal signal, VerifiedEvent event, ChannelId account, Log log) {
    if (signal == EventCatalog.Signal.CONSENT_WITHDRAWN) {
      disconnector.withdrawn(account, event.sentAt());
    } else {
      log.warn("the platform ended a subscription");
      resubscribe(account, log);
    }
  }

  void resubscribe(ChannelId channel, Log log) {
    JobReport report = new JobReport();
    report.attempt(channel, log, () -> repairer.fix(channel, report));
  }
}
