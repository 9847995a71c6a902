package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.log.Log;
import dev.kickstand.oauth.Disconnection;
import dev.kickstand.platform.Catalog;
import dev.kickstand.platform.Notice;
import dev.kickstand.platform.Platforms;
import dev.kickstand.reconcile.Repair;
import dev.kickstand.work.Report;
import java.util.Optional;

/** Acts on what a platform says about a subscription or a grant. */
public record Signals(Platforms platforms, Repair repair, Disconnection disconnection) {
  /** Absent if the notice is an ordinary event. */
  Optional<Catalog.Signal> in(Notice notice) {
    return platforms.catalog(notice.platform()).signal(notice);
  }

  void actOn(Catalog.Signal signal, Notice notice, ChannelId account, Log log) {
    if (signal == Catalog.Signal.CONSENT_WITHDRAWN) {
      disconnection.withdrawn(account, notice.sentAt());
    } else {
      log.warn("the platform ended a subscription");
      Report report = new Report();
      report.attempt(account, log, () -> repair.mend(account, report));
    }
  }
}
