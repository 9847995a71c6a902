package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.Channels;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.reconcile.SubscriptionRepairer;
import dev.kickstand.work.JobReport;
import dev.kickstand.work.Workers;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Ends a channel's connection. Each step can be repeated, so a second try finishes a first. */
public record ChannelDisconnector(
    Platforms platforms,
    GrantStore grants,
    Channels channels,
    SubscriptionRepairer repairer,
    Consumer<ChannelId> endRelays,
    Workers workers,
    Log log) {

  /** Revokes, unsubscribes and forgets. The report names what the platform did not confirm. */
  public JobReport disconnect(ChannelId channel) {
    JobReport report = new JobReport();
    GrantId id = GrantId.of(channel);
    // First, so that events which are on their way have no effect.
    channels.disconnect(channel);
    grants
        .find(id)
        .map(Grant::pair)
        .ifPresent(
            pair ->
                report.attempt(
                    "revoking",
                    log,
                    () -> platforms.oauth(channel.platform()).revoke(grants.open(id, pair))));
    grants.forget(id);
    report.attempt("unsubscribing", log, () -> repairer.fix(channel, report));
    endRelays.accept(channel);
    channels.erase(channel, workers);
    log.with("channel", channel).info("disconnected");
    return report;
  }

  /**
   * Follows an account that withdrew its consent at the platform. The settings stay, since a
   * changed password can look the same. News older than the grant is about an earlier one.
   */
  public void withdrawn(ChannelId account, Instant at) {
    Predicate<Grant> affected =
        grant -> grant.user().id().equals(account.userId()) && !grant.connectedAt().isAfter(at);
    GrantId bot = GrantId.ofBot(account.platform());
    if (grants.find(bot).filter(affected).isPresent()) {
      grants.forget(bot);
      log.with("account", bot).warn("the bot account withdrew its consent");
    }
    if (grants.find(GrantId.of(account)).filter(affected).isPresent()) {
      channels.disconnect(account);
      grants.forget(GrantId.of(account));
      log.with("channel", account).warn("disconnected, because its owner withdrew their consent");
      new JobReport().attempt(account, log, () -> repairer.fix(account, new JobReport()));
    }
  }
}
