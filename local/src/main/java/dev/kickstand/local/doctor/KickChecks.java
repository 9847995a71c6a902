package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.kick.connector.KickConnector;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.SigningKeyApi;
import dev.kickstand.platform.SubscriptionApi;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/**
 * The ways in which Kick has failed other integrations. Its API shows none of the app's settings.
 */
record KickChecks(CheckContext context, Findings findings) implements PlatformChecks {
  private static final int UNVERIFIED_CHAT_LIMIT = 1000;
  private static final int NEAR_THE_LIMIT = 900;
  private static final String QUOTA_FIX =
      "Kick allows 1,000 chat subscriptions until it has verified the app, and 10,000 of each type after. Ask Kick to verify the app, or disconnect channels.";
  private static final String DROPS_FIX =
      "Kick also refuses lines for reasons of its own, such as an internal quota. ./kickstand status gives each channel's last reason.";

  @Override
  public void recorded() {
    reachable(context.settings(), context.status().publicUrl(), findings);
    signingKey();
    new KickDeliveries(context, findings).everArrived();
    new DroppedLinesCheck(context, findings).run(DROPS_FIX);
  }

  @Override
  public void live(List<SubscriptionApi.Subscription> listed) {
    if (listed.isEmpty()
        && !context.channels(each -> !each.coverage().working().isEmpty()).isEmpty()) {
      findings.fault(
          "Kick lists no subscription at all. It drops them when webhooks are switched off, and after a day of failed deliveries",
          "In the app's developer settings, switch webhooks on with the URL "
              + context.status().webhookUrl()
              + ". Then run ./kickstand run reconciler.");
    }
    long chats =
        listed.stream().filter(each -> each.topic().type().equals(KickChatMessage.TYPE)).count();
    if (chats >= NEAR_THE_LIMIT && chats <= UNVERIFIED_CHAT_LIMIT) {
      findings.warning("The app has " + TextFormat.count(chats, "chat subscription"), QUOTA_FIX);
    }
    new KickDeliveries(context, findings).whileLive();
  }

  @Override
  public Optional<String> fixForRefusal(String reason) {
    if (reason.contains("limit reached")) {
      return Optional.of(QUOTA_FIX);
    }
    return reason.contains("accepted, but")
        ? Optional.of(
            "Check that webhooks are switched on in the app's developer settings. If they are, the fault is Kick's: report it there. The reconciler keeps trying.")
        : Optional.empty();
  }

  static void reachable(Config settings, URI publicUrl, Findings findings) {
    boolean kickIsSimulated =
        settings.origin("KICK_API_URL").filter(Config::isLoopback).isPresent();
    if (Config.isLoopback(publicUrl) && !kickIsSimulated) {
      findings.fault(
          "Kick cannot deliver to " + publicUrl,
          "Point a tunnel at the stack, and set PUBLIC_URL to the tunnel's address.");
    }
  }

  /** The stack's own latest try counts too, since a firewall may block it alone. */
  private void signingKey() {
    Platforms platforms = context.platforms();
    platforms
        .signingKey(Platform.KICK)
        .flatMap(SigningKeyApi::problem)
        .or(() -> KickConnector.signingKeyProblem(platforms.context()))
        .ifPresentOrElse(
            why ->
                findings.fault(
                    "Kick's signing key cannot be fetched (" + why + ")",
                    "Deliveries that the known key did not sign are held for a day. ./kickstand run reconciler tries again now."),
            () -> findings.ok("Kick's signing key can be fetched"));
  }
}
