package dev.kickstand.local.doctor;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.local.status.ChannelStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Finds "subscribed, but nothing arrives". A quiet chat looks the same, so most are warnings. */
record KickDeliveries(CheckContext context, Findings findings) {
  private static final Duration GRACE_PERIOD = Duration.ofMinutes(10);
  private static final Duration LONG_SILENCE = Duration.ofMinutes(30);
  private static final String PARTIAL_DELIVERY_FIX =
      "Write a line in that chat, and look again. If it has not arrived, report it to Kick, which has listed subscriptions that deliver nothing.";

  void everArrived() {
    List<ChannelStatus> subscribed = context.channels(each -> !each.coverage().working().isEmpty());
    List<ChannelStatus> silent =
        subscribed.stream().filter(each -> each.lastDelivery().isEmpty()).toList();
    String what = "Subscribed, but nothing has arrived";
    Instant longEnough = context.now().minus(GRACE_PERIOD);
    if (silent.size() < subscribed.size()) {
      findings.warning(silent, what, PARTIAL_DELIVERY_FIX);
      findings.warning(
          subscribed.stream()
              .filter(
                  each ->
                      each.lastDelivery().isPresent()
                          && subscribedToChat(each)
                          && lastChat(each).isEmpty())
              .toList(),
          "Other events arrive, but chat never has",
          PARTIAL_DELIVERY_FIX);
    } else if (silent.stream().anyMatch(each -> each.channel().changedAt().isBefore(longEnough))) {
      findings.fault(silent, what, appSettingsFix());
    } else {
      findings.warning(silent, what + " yet", appSettingsFix());
    }
  }

  void whileLive() {
    Instant recently = context.now().minus(LONG_SILENCE);
    List<ChannelId> quiet =
        context
            .channels(
                each ->
                    subscribedToChat(each) && lastChat(each).filter(recently::isAfter).isPresent())
            .stream()
            .map(ChannelStatus::id)
            .toList();
    if (!quiet.isEmpty()) {
      findings.warning(
          context.platforms().directory(Platform.KICK).live(quiet),
          "Live, but no chat has arrived for half an hour",
          appSettingsFix());
    }
  }

  private String appSettingsFix() {
    return "Write a line in the chat, and look again. If it has not arrived, open the app's developer settings on Kick: switch webhooks on, set their URL to "
        + context.status().webhookUrl()
        + ", and create the app's bot, without which Kick has delivered nothing.";
  }

  private static boolean subscribedToChat(ChannelStatus channel) {
    return channel.coverage().working().contains(KickChatMessage.TYPE);
  }

  private static Optional<Instant> lastChat(ChannelStatus channel) {
    return Optional.ofNullable(channel.statistics().lastDelivery().get(KickChatMessage.TYPE));
  }
}
