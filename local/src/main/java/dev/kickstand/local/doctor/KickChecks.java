package dev.kickstand.local.doctor;

import dev.kickstand.config.Config;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.local.Wording;
import dev.kickstand.local.status.ChannelStatus;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.SubscriptionApi;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The ways in which Kick has failed other integrations. Its API shows none of the app's settings.
 */
final class KickChecks implements PlatformChecks {
  private static final int UNVERIFIED_CHAT_LIMIT = 1000;
  private static final int NEAR_THE_LIMIT = 900;
  private static final String QUOTA_MEND =
      "Kick allows 1,000 chat subscriptions until it has verified the app, and 10,000 of each type after. Ask Kick to verify the app, or disconnect channels.";

  @Override
  public void recorded(Examination exam, Findings findings) {
    reachable(exam.settings(), exam.status().publicUrl(), findings);
    new KickDeliveries(exam, findings).everArrived();
    drops(exam, findings);
  }

  @Override
  public void live(Examination exam, List<SubscriptionApi.Subscription> listed, Findings findings) {
    if (listed.isEmpty()
        && !exam.status().where(each -> !each.coverage().working().isEmpty()).isEmpty()) {
      findings.fault(
          "Kick lists no subscription at all. It drops them when webhooks are switched off, and after a day of failed deliveries",
          "In the app's developer settings, switch webhooks on with the URL "
              + exam.status().webhookUrl()
              + ". Then run ./kickstand run reconciler.");
    }
    long chats =
        listed.stream().filter(each -> each.topic().type().equals(KickChatMessage.TYPE)).count();
    if (chats >= NEAR_THE_LIMIT && chats <= UNVERIFIED_CHAT_LIMIT) {
      findings.warning("The app has " + Wording.count(chats, "chat subscription"), QUOTA_MEND);
    }
    new KickDeliveries(exam, findings).whileLive();
  }

  @Override
  public Optional<String> mendForRefusal(String reason) {
    if (reason.contains("limit reached")) {
      return Optional.of(QUOTA_MEND);
    }
    return reason.contains("accepted, but")
        ? Optional.of(
            "Check that webhooks are switched on in the app's developer settings. If they are, the fault is Kick's: report it there. The reconciler keeps trying.")
        : Optional.empty();
  }

  static void reachable(Config settings, URI publicUrl, Findings findings) {
    boolean kickIsHere =
        settings.origin("KICK_API_URL").filter(AddressCheck::isLoopback).isPresent();
    if (AddressCheck.isLoopback(publicUrl) && !kickIsHere) {
      findings.fault(
          "Kick cannot deliver to " + publicUrl,
          "Point a tunnel at the stack, and set PUBLIC_URL to the tunnel's address.");
    }
  }

  /** A success leaves no record, so a drop counts as a fault only while it is fresh. */
  private static void drops(Examination exam, Findings findings) {
    boolean postsAsApp = exam.status().bot().filter(bot -> bot.trouble().isEmpty()).isEmpty();
    Instant hourAgo = exam.now().minus(Duration.ofHours(1));
    List<ChannelStatus> noBot =
        exam.status()
            .where(
                each ->
                    postsAsApp
                        && each.dropSince(hourAgo)
                            .filter(drop -> drop.reason().contains("app's bot"))
                            .isPresent());
    findings.fault(
        noBot,
        "Within the last hour, Kick refused lines from the app's bot",
        "Create the app's bot in Kick's developer settings. If it exists, Kick is failing it: set KICK_BOT_ACCOUNT, and connect that account at "
            + exam.status().connectUrl(AccountRole.BOT));
    Instant dayAgo = exam.now().minus(Duration.ofDays(1));
    List<ChannelStatus> others =
        exam.status().where(each -> each.dropSince(dayAgo).isPresent() && !noBot.contains(each));
    if (!others.isEmpty()) {
      String why = others.get(0).dropSince(dayAgo).orElseThrow().reason();
      findings.warning(
          others,
          "Chat lines were dropped within the last day (" + why + ")",
          "Kick also refuses lines for reasons of its own, such as an internal quota. ./kickstand status gives each channel's last reason.");
    }
  }
}
