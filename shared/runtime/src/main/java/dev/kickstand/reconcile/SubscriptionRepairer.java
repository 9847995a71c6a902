package dev.kickstand.reconcile;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.SubscriptionState;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Settings;
import dev.kickstand.hook.HookList;
import dev.kickstand.log.Log;
import dev.kickstand.overlay.OverlayState;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.SubscriptionApi.Subscription;
import dev.kickstand.platform.Topic;
import dev.kickstand.work.JobReport;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/** Brings one channel's subscriptions in line, and believes only what the platform then lists. */
public record SubscriptionRepairer(
    App app,
    Platforms platforms,
    AccessPolicy accessPolicy,
    Channels channels,
    Function<ChannelRecord, Settings> settings,
    GrantStore grants,
    Clock clock,
    Log log) {

  /**
   * Fixes the channel as it now stands, and returns the wanted types that are still missing.
   *
   * @throws ApiException if the platform could not be asked, in which case nothing was deleted
   */
  public Map<String, String> fix(ChannelId id, JobReport report) {
    Optional<ChannelRecord> found = channels.find(id);
    if (found.isEmpty()) {
      return Map.of();
    }
    ChannelRecord channel = found.get();
    SubscriptionApi api = platforms.subscriptions(id.platform());
    Set<Topic> wanted = wanted(channel);
    SubscriptionPlan plan = plan(channel, wanted, api.list(id));
    if (!plan.delete().isEmpty()) {
      api.delete(plan.delete());
      report.count("deleted", plan.delete().size());
    }
    Set<Topic> due = due(channel, plan);
    SubscriptionState subscriptionState =
        due.isEmpty()
            ? observed(channel, wanted, plan)
            : create(channel, wanted, plan, due, report);
    channels.record(id, subscriptionState);
    if (!plan.changesNothing()) {
      log.with("channel", id)
          .with("subscribed", subscriptionState.working().size())
          .with(
              "missing", subscriptionState.missing().isEmpty() ? null : subscriptionState.missing())
          .info("fixed the subscriptions");
    }
    return subscriptionState.missing();
  }

  /**
   * Looks at a channel in a listing of the whole app. That listing and the record may be minutes
   * old, so they only decide whether to take a fresh look.
   */
  void check(ChannelRecord channel, List<Subscription> listed, JobReport report) {
    if (!channel.ours() && listed.isEmpty() && channel.coverage().working().isEmpty()) {
      return;
    }
    Set<Topic> wanted = wanted(channel);
    SubscriptionPlan plan = plan(channel, wanted, listed);
    SubscriptionState known = channel.coverage();
    boolean nothingToDo = plan.delete().isEmpty() && due(channel, plan).isEmpty();
    Map<String, String> missing =
        nothingToDo && known.equals(observed(channel, wanted, plan))
            ? known.missing()
            : fix(channel.id(), report);
    report.count("checked");
    if (!missing.isEmpty()) {
      report.problem(channel.id() + " is not subscribed to " + missing);
    }
  }

  /** The topics to create, less those whose breaker is open. */
  private Set<Topic> due(ChannelRecord channel, SubscriptionPlan plan) {
    return plan.create().stream()
        .filter(
            topic -> !channel.coverage().retry(topic.type()).notBefore().isAfter(clock.instant()))
        .collect(toSet());
  }

  private SubscriptionState create(
      ChannelRecord channel,
      Set<Topic> wanted,
      SubscriptionPlan plan,
      Set<Topic> topics,
      JobReport report) {
    SubscriptionApi api = platforms.subscriptions(channel.id().platform());
    SubscriptionState known = channel.coverage();
    Map<String, String> reasons = new TreeMap<>(known.missing());
    Map<String, SubscriptionState.Retry> retries = new TreeMap<>(known.retries());
    Map<Topic, String> refusals;
    try {
      refusals =
          api.create(
              channel.id(),
              topics,
              platforms.requirements(channel.id().platform(), app).conditions());
    } catch (ApiException.Refused whole) {
      refusals = topics.stream().collect(toMap(topic -> topic, topic -> whole.reason()));
    } catch (ApiException.TryLater busy) {
      if (busy.retryAfter().isPresent()) {
        Instant until = clock.instant().plus(busy.retryAfter().get());
        for (Topic topic : topics) {
          reasons.put(topic.type(), busy.reason());
          retries.put(
              topic.type(),
              new SubscriptionState.Retry(known.retry(topic.type()).failures(), until));
        }
        channels.record(
            channel.id(), stateAfter(channel, wanted, plan, reasons, retries, known.repairedAt()));
      }
      throw busy;
    }
    SubscriptionPlan left = plan(channel, wanted, api.list(channel.id()));
    if (!left.delete().isEmpty()) {
      api.delete(left.delete());
      report.count("deleted", left.delete().size());
    }
    report.count(
        "created", topics.stream().filter(topic -> !left.create().contains(topic)).count());
    for (Topic topic : topics) {
      reasons.put(
          topic.type(),
          refusals.getOrDefault(topic, "it was accepted, but is not listed as working"));
      retries.put(topic.type(), known.retry(topic.type()).failedAgain(clock.instant()));
    }
    return stateAfter(channel, wanted, left, reasons, retries, clock.instant());
  }

  private static SubscriptionState observed(
      ChannelRecord channel, Set<Topic> wanted, SubscriptionPlan plan) {
    SubscriptionState known = channel.coverage();

    return stateAfter(channel, wanted, plan, known.missing(), known.retries(), known.repairedAt());
  }

  private static SubscriptionState stateAfter(
      ChannelRecord channel,
      Set<Topic> wanted,
      SubscriptionPlan left,
      Map<String, String> reasons,
      Map<String, SubscriptionState.Retry> retries,
      Instant repairedAt) {
    Map<String, String> missing = new TreeMap<>();
    left.create()
        .forEach(
            topic -> missing.put(topic.type(), reasons.getOrDefault(topic.type(), "not listed")));
    // What is no longer to be created needs no breaker.
    Map<String, SubscriptionState.Retry> open = new TreeMap<>(retries);
    open.keySet().retainAll(missing.keySet());
    left.unverified()
        .forEach(topic -> missing.put(topic.type(), "the platform is still checking the webhook"));
    left.retired().forEach(topic -> missing.put(topic.type(), "the platform has retired " + topic));
    Set<String> working = wanted.stream().map(Topic::type).collect(toCollection(TreeSet::new));
    Set<String> managed = new TreeSet<>(channel.coverage().managed());
    managed.addAll(working);
    working.removeAll(missing.keySet());
    return SubscriptionState.of(managed, working, missing, repairedAt, open);
  }

  private Set<Topic> wanted(ChannelRecord channel) {
    Optional<Set<String>> granted =
        channel.connected()
            ? grants.find(GrantId.of(channel.id())).filter(Grant::works).map(Grant::scopes)
            : Optional.empty();
    return (granted.isPresent() || channel.watched()) && !accessPolicy.denies(channel)
        ? platforms
            .requirements(channel.id().platform(), app)
            .topics(granted.orElse(Set.of()), handlersInUse(channel))
        : Set.of();
  }

  private Predicate<Registration<?>> handlersInUse(ChannelRecord channel) {
    Settings its = settings.apply(channel);
    HookList hooks = its.get(HookList.SETTING);
    OverlayState overlay = its.get(OverlayState.SETTING);
    return handler ->
        handler.isSubscribedFor(hooks::asksFor, view -> overlay.isInUse(view, clock.instant()));
  }

  /** All that a former channel left behind goes. Elsewhere, only types that we have wanted. */
  private static SubscriptionPlan plan(
      ChannelRecord channel, Set<Topic> wanted, List<Subscription> listed) {
    return SubscriptionPlan.of(
        listed,
        wanted,
        topic -> wanted.isEmpty() || channel.coverage().managed().contains(topic.type()));
  }
}
