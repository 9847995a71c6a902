package dev.kickstand.local.doctor;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.kickstand.ChannelId;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.local.status.ChannelStatus;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Topic;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Judges the subscriptions as the reconciler recorded them, and as the platform lists them now. */
record SubscriptionsCheck(CheckContext context, PlatformChecks platformChecks, Findings findings) {
  private static final String RECONCILE_FIX = "Run ./kickstand run reconciler.";

  void recorded() {
    Map<String, Set<String>> channelsByReason = new TreeMap<>();
    for (ChannelStatus channel : context.status().channels()) {
      for (String reason : channel.coverage().missing().values()) {
        channelsByReason.computeIfAbsent(reason, unused -> new TreeSet<>()).add(channel.toString());
      }
    }
    channelsByReason.forEach(
        (reason, channels) ->
            findings.fault(
                channels,
                "Subscriptions are missing (" + reason + ")",
                platformChecks
                    .fixForRefusal(reason)
                    .orElse(RECONCILE_FIX + " ./kickstand status names the types.")));
    findings.fault(
        context.channels(
            each ->
                !each.needsReconnect()
                    && !each.denied()
                    && each.coverage().working().isEmpty()
                    && each.coverage().missing().isEmpty()),
        "Nothing has been subscribed to",
        RECONCILE_FIX);
  }

  void compareWith(List<SubscriptionApi.Subscription> listed) {
    Map<ChannelId, List<String>> types =
        listed.stream()
            .filter(
                each ->
                    each.state() == SubscriptionApi.State.WORKING
                        || each.state() == SubscriptionApi.State.OUTDATED)
            .collect(
                groupingBy(
                    SubscriptionApi.Subscription::channel,
                    mapping(each -> each.topic().type(), toList())));
    List<ChannelStatus> lost =
        context.channels(
            each ->
                !types.getOrDefault(each.id(), List.of()).containsAll(each.coverage().working()));
    findings.fault(lost, context.platform().title() + " has dropped subscriptions", RECONCILE_FIX);
    findings.warning(
        withDuplicates(listed),
        "Some subscriptions are doubled",
        "Each event still takes effect once. " + RECONCILE_FIX);
    Set<ChannelId> unknownChannels = new HashSet<>(types.keySet());
    context.status().channels().forEach(each -> unknownChannels.remove(each.id()));
    findings.warning(
        unknownChannels,
        "The app is subscribed to channels that are not this stack's",
        "Their events have no effect, and the reconciler deletes those of former channels. If another deployment uses this app, give each its own.");
    if (lost.isEmpty() && !listed.isEmpty()) {
      findings.ok(
          context.platform().title() + " lists " + TextFormat.count(listed.size(), "subscription"));
    }
  }

  private static List<ChannelId> withDuplicates(List<SubscriptionApi.Subscription> listed) {
    Set<Map.Entry<ChannelId, Topic>> seen = new HashSet<>();
    return listed.stream()
        .filter(each -> each.state() == SubscriptionApi.State.WORKING)
        .filter(each -> !seen.add(Map.entry(each.channel(), each.topic())))
        .map(SubscriptionApi.Subscription::channel)
        .distinct()
        .toList();
  }
}
