package dev.kickstand.local.doctor;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.config.Config;
import dev.kickstand.local.eventsub.SocketSubscriptions;
import dev.kickstand.local.eventsub.TwitchSockets;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.twitch.TwitchSubscriptions;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What goes wrong with Twitch: an address that it will not call, its limits, and chat drops. */
record TwitchChecks(CheckContext context, Findings findings) implements PlatformChecks {
  private static final String LABELS = "TWITCH_SECRET_LABELS";
  private static final String ADDRESS_FIX =
      "Twitch calls only https on port 443, follows no redirect, and waits a few seconds. Check PUBLIC_URL and the webhook function's log, then run ./kickstand run reconciler.";
  private static final String COST_FIX =
      "Subscriptions cost only where their user has not connected the app. Delete those that other programs made with it, or give this stack an app of its own.";
  private static final String DROPS_FIX =
      "If a bot account speaks, make it a moderator with /mod, which spares it chat modes and the rule against repeats.";

  @Override
  public void recorded() {
    URI address = context.status().publicUrl();
    boolean twitchIsSimulated =
        context.settings().origin("TWITCH_API_URL").filter(Config::isLoopback).isPresent();
    boolean callable =
        address.getScheme().equals("https")
            && (address.getPort() == -1 || address.getPort() == 443)
            && !Config.isLoopback(address);
    if (bySocket()) {
      findings.ok("Twitch's events come over a WebSocket");
    } else if (!callable && !twitchIsSimulated) {
      findings.fault(
          "Twitch will not deliver to " + address,
          "It calls only https on port 443. Correct PUBLIC_URL, or on your own machine unset it to use a WebSocket.");
    }
    new DroppedLinesCheck(context, findings).run(DROPS_FIX);
  }

  /** A socket's subscriptions are seen only with their streamer's token. */
  @Override
  public List<SubscriptionApi.Subscription> list() {
    if (!bySocket()) {
      return PlatformChecks.super.list();
    }
    return context.channels(each -> !each.needsReconnect()).stream()
        .flatMap(
            each ->
                SocketSubscriptions.listed(
                    each.id(), context.platforms().context(), session -> true)
                    .stream())
        .toList();
  }

  @Override
  public void live(List<SubscriptionApi.Subscription> listed) {
    if (bySocket()) {
      return;
    }
    TwitchSubscriptions api =
        TwitchConnector.appClient(context.platforms().context()).subscriptions();
    Set<String> broken =
        listed.stream()
            .filter(each -> each.state() == SubscriptionApi.State.BROKEN)
            .map(SubscriptionApi.Subscription::id)
            .collect(toSet());
    if (!broken.isEmpty()) {
      findings.fault(
          api.list()
              .filter(each -> broken.contains(each.id()))
              .map(
                  each ->
                      each.status().equals("enabled")
                          ? "signed with a secret that this stack does not have"
                          : each.status())
              .distinct()
              .toList(),
          "Twitch lists subscriptions that cannot deliver",
          ADDRESS_FIX);
    }
    TwitchSubscriptions.Usage usage = api.usage();
    if (usage.totalCost() > 0 && usage.totalCost() * 10 >= usage.maxTotalCost() * 8) {
      findings.warning(
          "The app's subscriptions cost " + usage.totalCost() + " of " + usage.maxTotalCost(),
          COST_FIX);
    }
    if (listed.stream().anyMatch(each -> each.state() == SubscriptionApi.State.OUTDATED)) {
      findings.warning(
          "Some subscriptions still have an old secret or address",
          "Run ./kickstand run reconciler before you take a label out of " + LABELS + ".");
    } else if (context.settings().find(LABELS).filter(labels -> labels.contains(",")).isPresent()) {
      findings.warning(
          "No channel's subscription has an old secret any more",
          "Keep only the first label in " + LABELS + ".");
    }
  }

  @Override
  public Optional<String> fixForRefusal(String reason) {
    if (reason.contains("cost exceeded")) {
      return Optional.of(COST_FIX);
    }
    if (reason.contains("authorization")) {
      return Optional.of("Twitch no longer counts the streamer's consent. They connect again.");
    }
    if (reason.contains("another callback") || reason.contains("type and condition")) {
      return Optional.of("Other stacks use this Twitch app. Give each an app of its own.");
    }
    return Stream.of("callback", "accepted, but", "still checking").anyMatch(reason::contains)
        ? Optional.of(ADDRESS_FIX)
        : Optional.empty();
  }

  private boolean bySocket() {
    return Config.isLoopback(context.status().publicUrl())
        && TwitchSockets.address(context.settings()).isPresent();
  }
}
