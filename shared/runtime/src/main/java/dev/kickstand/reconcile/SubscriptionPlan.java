package dev.kickstand.reconcile;

import static java.util.stream.Collectors.groupingBy;

import dev.kickstand.platform.SubscriptionApi.State;
import dev.kickstand.platform.SubscriptionApi.Subscription;
import dev.kickstand.platform.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What to change in one channel's subscriptions.
 *
 * @param retired wanted topics that the platform no longer offers
 * @param unverified wanted topics that deliver nothing until the platform has checked the endpoint
 */
record SubscriptionPlan(
    Set<Topic> create, List<String> delete, Set<Topic> retired, Set<Topic> unverified) {
  /** Every run picks the same one of several duplicates, so two runs cannot delete them all. */
  private static final Comparator<Subscription> BEST_FIRST =
      Comparator.comparing(Subscription::state)
          .thenComparing(Subscription::createdAt)
          .thenComparing(Subscription::id);

  /** An unwanted subscription is deleted only if it is known to be ours. */
  static SubscriptionPlan of(List<Subscription> listed, Set<Topic> wanted, Predicate<Topic> ours) {
    SubscriptionPlan plan =
        new SubscriptionPlan(
            new HashSet<>(wanted), new ArrayList<>(), new HashSet<>(), new HashSet<>());
    listed.stream()
        .sorted(BEST_FIRST)
        .collect(groupingBy(Subscription::topic))
        .forEach(
            (topic, same) -> {
              if (wanted.contains(topic)) {
                plan.keepBest(topic, same);
              } else if (ours.test(topic)) {
                same.forEach(each -> plan.delete.add(each.id()));
              }
            });
    return plan;
  }

  boolean changesNothing() {
    return create.isEmpty() && delete.isEmpty();
  }

  private void keepBest(Topic topic, List<Subscription> same) {
    State best = same.get(0).state();
    if (best == State.RETIRED) {
      retired.add(topic);
    }
    if (best != State.OUTDATED && best != State.BROKEN) {
      create.remove(topic);
    }
    List<Subscription> spare =
        new ArrayList<>(same.subList(best == State.BROKEN ? 0 : 1, same.size()));
    if (best == State.PENDING) {
      // Until its successor is verified, an outdated subscription is the one that delivers.
      spare.stream()
          .filter(each -> each.state() == State.OUTDATED)
          .findFirst()
          .ifPresentOrElse(spare::remove, () -> unverified.add(topic));
    }
    spare.forEach(each -> delete.add(each.id()));
  }
}
