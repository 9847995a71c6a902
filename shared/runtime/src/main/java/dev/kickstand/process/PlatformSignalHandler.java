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
    Platforms platforms, SubscriptionRepairer repair, ChannelDisconnector disconnection) {
  /** Absent if the notice is an ordinary event. */
  Optional<EventCatalog.Signal> in(VerifiedEvent notice) {
    return platforms.catalog(notice.platform()).signal(notice);
  }

  void actOn(EventCatalog.Signal signal, VerifiedEvent notice, ChannelId account, Log log) {
    if (signal == EventCatalog.Signal.CONSENT_WITHDRAWN) {
      disconnection.withdrawn(account, notice.sentAt());
    } else {
      log.warn("the platform ended a subscription");
      JobReport report = new JobReport();
      report.attempt(account, log, () -> repair.fix(account, report));
    }
  }
}
