package dev.kickstand.bot.points;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Role;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.RecentMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Pays those who are present. Kick lists no viewers, so that means having chatted lately. */
final class Payouts {
  static final Duration PRESENT_FOR = Duration.ofMinutes(10);

  private static final String KEY = "kickstand.points.payout";
  private static final Duration TICK = Duration.ofMinutes(1);

  /** Ticks do not come on the second. */
  private static final Duration EARLY_BY = Duration.ofSeconds(30);

  /** After so long without a tick, the stream is a new one. */
  private static final Duration LONGEST_GAP = Duration.ofMinutes(3);

  /** The viewers are split by hash, which is uneven. */
  private static final int VIEWERS_PER_PART = Balances.MAX_VIEWERS * 4 / 5;

  private Payouts() {}

  /**
   * The latest payout. A retry of its tick makes the same calls again, of which the ledger skips
   * those that it has had.
   *
   * @param tick the event that made it, or an empty text before a stream's first
   */
  record Payout(Instant liveSince, Instant at, String tick, int parts) {}

  static void onTick(Tick tick, Channel channel) {
    PointsSettings settings = Points.settings(channel);
    Duration interval = Duration.ofMinutes(settings.minutes());
    Optional<Payout> last =
        channel
            .memory()
            .get(KEY, Payout.class)
            .filter(it -> tick.at().isBefore(it.at().plus(interval).plus(LONGEST_GAP)));
    if (last.isEmpty()) {
      Instant start = tick.at().minus(TICK);
      channel.memory().update(KEY, Payout.class, old -> new Payout(start, start, "", 0));
    } else if (last.get().tick().equals(tick.id())
        || !tick.at().isBefore(last.get().at().plus(interval).minus(EARLY_BY))) {
      pay(tick, last.get(), settings, channel);
    }
  }

  private static void pay(Tick tick, Payout last, PointsSettings settings, Channel channel) {
    Collection<RecentMessage> present =
        present(
            Collections.max(List.of(last.liveSince(), tick.at().minus(PRESENT_FOR))),
            tick.at(),
            settings,
            channel);
    int parts =
        channel
            .memory()
            .update(
                KEY,
                Payout.class,
                old ->
                    old.filter(it -> it.tick().equals(tick.id()))
                        .orElse(
                            new Payout(
                                last.liveSince(),
                                tick.at(),
                                tick.id(),
                                1 + present.size() / VIEWERS_PER_PART)))
            .parts();
    Map<Integer, List<RecentMessage>> byPart =
        present.stream()
            .collect(groupingBy(each -> Math.floorMod(each.sender().id().hashCode(), parts)));
    for (int part = 0; part < parts; part++) {
      List<Balances.Change> changes = new ArrayList<>();
      for (RecentMessage latest : byPart.getOrDefault(part, List.of())) {
        int bonus = latest.role().atLeast(Role.SUBSCRIBER) ? settings.subscriberBonus() : 0;
        changes.add(
            new Balances.Add(latest.sender(), Points.POINTS, (long) settings.perPayout() + bonus));
        changes.add(new Balances.Add(latest.sender(), Points.MINUTES, settings.minutes()));
      }
      if (!channel.balances(Points.LEDGER).apply(changes)) {
        channel.note("payout-refused", Map.of("why", "a balance is at the ledger's limit"));
      }
    }
  }

  /** The latest message of each. */
  private static Collection<RecentMessage> present(
      Instant from, Instant until, PointsSettings settings, Channel channel) {
    Set<String> ignored =
        settings.ignored().stream()
            .map(name -> Words.fold(Words.withoutMention(name)))
            .collect(toSet());
    Map<String, RecentMessage> byViewer = new HashMap<>();
    channel.recentChat(from).stream()
        .filter(each -> !each.at().isAfter(until))
        .forEach(each -> byViewer.put(each.sender().id(), each));
    byViewer.remove(channel.owner().id());
    byViewer.values().removeIf(each -> ignored.contains(Words.fold(each.sender().name())));
    return byViewer.values();
  }
}
