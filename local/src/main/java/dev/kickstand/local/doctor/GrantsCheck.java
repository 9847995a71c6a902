package dev.kickstand.local.doctor;

import static java.util.Objects.requireNonNull;

import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.config.ConfigException;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.local.status.ChannelStatus;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.platform.AccountRole;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Judges the stored grants. It refreshes none, so it can spend no token. */
record GrantsCheck(CheckContext context, GrantStore grants, Findings findings) {
  /** Four runs of the refresher. */
  private static final Duration OVERDUE = Duration.ofHours(1);

  void run() {
    PlatformStatus status = context.status();
    String reconnect = "The streamer opens " + status.connectUrl(AccountRole.STREAMER);
    if (status.channels().isEmpty()) {
      findings.warning(
          "No " + context.platform().title() + " channel has connected yet", reconnect + ".");
    }
    findings.fault(
        status.where(ChannelStatus::needsReconnect),
        "The grant has ended",
        reconnect + ". The channel's settings are kept.");
    findings.warning(
        status.where(each -> !each.shortfalls().isEmpty()),
        "Features are off or limited for want of a scope",
        reconnect + " and allows everything. ./kickstand status names the features.");
    refreshes();
    key();
    status.bot().ifPresent(this::bot);
  }

  private void refreshes() {
    List<ChannelStatus> failing =
        context.channels(each -> !each.needsReconnect() && each.grantProblem().isPresent());
    if (!failing.isEmpty()) {
      String why = failing.get(0).grantProblem().orElseThrow();
      findings.fault(
          failing,
          "Refreshing fails (" + why + ")",
          CredentialsCheck.isFirewallBlock(why)
              ? "The platform's firewall blocks the stack. " + CredentialsCheck.FIREWALL_FIX
              : "The grants are kept. Once the cause is gone, ./kickstand run refresher tries at once. If it lasts, the streamer reconnects at "
                  + context.status().connectUrl(AccountRole.STREAMER));
    }
    Instant late = context.now().minus(OVERDUE);
    findings.fault(
        context.channels(
            each -> working(each).filter(grant -> grant.dueAt().isBefore(late)).isPresent()),
        "The refresher is over an hour behind",
        "Run ./kickstand run refresher, and check that its schedule is enabled.");
  }

  private void key() {
    findings.fault(
        context.channels(each -> working(each).filter(grant -> !opens(grant)).isPresent()),
        "The stack's key does not open the grant",
        "Restore the key secret's earlier value, or have the streamers connect again.");
  }

  private boolean opens(Grant grant) {
    try {
      grants.open(grant.id(), requireNonNull(grant.pair()));
      return true;
    } catch (ConfigException sealedWithAnotherKey) {
      return false;
    }
  }

  private void bot(PlatformStatus.Bot bot) {
    bot.trouble()
        .ifPresentOrElse(
            trouble ->
                findings.fault(
                    AccessPolicy.setting(context.platform(), AccountRole.BOT)
                        + " names "
                        + bot.name()
                        + ", which "
                        + trouble,
                    "Sign in to "
                        + context.platform().title()
                        + " as that account, and open "
                        + context.status().connectUrl(AccountRole.BOT)),
            () -> findings.ok("The bot account " + bot.name() + " is connected"));
  }

  private static Optional<Grant> working(ChannelStatus channel) {
    return Optional.ofNullable(channel.grant()).filter(Grant::works);
  }
}
