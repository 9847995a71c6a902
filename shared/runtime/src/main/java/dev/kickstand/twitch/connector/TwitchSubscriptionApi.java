package dev.kickstand.twitch.connector;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Topic;
import dev.kickstand.twitch.TwitchSubscriptions;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The webhook subscriptions that deliver to this stack. Those of other stacks are not seen. */
final class TwitchSubscriptionApi implements SubscriptionApi {
  /** Twitch sends its challenge at once, so one that is still open by now will never be met. */
  private static final Duration LONGEST_VERIFICATION = Duration.ofMinutes(10);

  /** Enough for a webhook function that starts cold. */
  private static final Duration EXPECTED_VERIFICATION_TIME = Duration.ofSeconds(5);

  private final ConnectorContext context;
  private final TwitchSubscriptions api;
  private final WebhookSecrets secrets;

  TwitchSubscriptionApi(ConnectorContext context) {
    this.context = context;
    this.api = new ClientFactory(context).ofApp().subscriptions();
    this.secrets = new WebhookSecrets(context);
  }

  @Override
  public List<Subscription> list() {
    return common(api.list()).toList();
  }

  @Override
  public List<Subscription> list(ChannelId channel) {
    return common(api.ofUser(channel.userId()))
        .filter(each -> each.channel().equals(channel))
        .toList();
  }

  @Override
  public Map<Topic, String> create(
      ChannelId channel, Set<Topic> topics, Map<Topic, List<String>> conditions) {
    Map<Topic, String> refusals = new HashMap<>();
    ApiException failure = null;
    for (Topic topic : topics) {
      try {
        subscribe(topic, Conditions.of(topic, channel, conditions));
      } catch (ApiException.Refused e) {
        refusals.put(topic, e.reason());
      } catch (ApiException.TryLater e) {
        // With no answer, or a wait that is asked for, the next type would fare no better.
        if (e.status() == 0 || e.retryAfter().isPresent()) {
          throw e;
        }
        if (e.status() == 429) {
          refusals.put(topic, e.reason() + costNote());
        } else {
          failure = e;
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
    awaitChallenges(channel);
    return refusals;
  }

  @Override
  public void delete(List<String> ids) {
    ids.forEach(api::delete);
  }

  /** Keeps the one subscription that tells when anyone disconnects the app. */
  @Override
  public void fixOwn() {
    Topic topic = EventType.CONSENT_WITHDRAWN.topic();
    Map<State, List<String>> ids =
        ours(api.ofType(topic.type()))
            .collect(
                groupingBy(this::state, mapping(TwitchSubscriptions.Subscription::id, toList())));
    delete(ids.getOrDefault(State.BROKEN, List.of()));
    if (ids.containsKey(State.WORKING)) {
      delete(ids.getOrDefault(State.OUTDATED, List.of()));
    } else if (!ids.containsKey(State.PENDING) && !ids.containsKey(State.RETIRED)) {
      subscribe(topic, Map.of("client_id", TwitchConnector.settings(context.config()).clientId()));
    }
  }

  /**
   * A 202 only means that Twitch will try the callback, and the caller wants to know the result.
   */
  private void awaitChallenges(ChannelId channel) {
    Duration half = context.transport().deadline().remaining().dividedBy(2);
    Deadline wait = Deadline.after(EXPECTED_VERIFICATION_TIME).within(Deadline.after(half));
    for (int attempt = 1;
        list(channel).stream().anyMatch(each -> each.state() == State.PENDING);
        attempt++) {
      if (!Backoff.pause(Backoff.jittered(attempt), wait)) {
        return;
      }
    }
  }

  private void subscribe(Topic topic, Map<String, String> condition) {
    try {
      request(topic, condition);
    } catch (ApiException.Refused conflict) {
      if (conflict.status() != 409) {
        throw conflict;
      }
      List<TwitchSubscriptions.Subscription> blocking = conflicting(topic, condition, conflict);
      if (blocking.stream()
          .map(this::state)
          .noneMatch(state -> state == State.WORKING || state == State.PENDING)) {
        // Twitch will not have the old and the new side by side, so the gap is kept to one call.
        blocking.forEach(old -> api.delete(old.id()));
        request(topic, condition);
      }
    }
  }

  /** Our own subscriptions to the same thing. If there is none, the conflict is someone else's. */
  private List<TwitchSubscriptions.Subscription> conflicting(
      Topic topic, Map<String, String> condition, ApiException conflict) {
    Stream<TwitchSubscriptions.Subscription> candidates =
        Conditions.channel(name -> condition.getOrDefault(name, ""))
            .map(channel -> api.ofUser(channel.userId()))
            .orElseGet(() -> api.ofType(topic.type()));
    List<TwitchSubscriptions.Subscription> conflicting =
        ours(candidates)
            .filter(
                each ->
                    topic(each).equals(topic)
                        && each.condition().entrySet().containsAll(condition.entrySet()))
            .toList();
    if (conflicting.isEmpty()) {
      throw new ApiException.Refused(
          "subscribing to " + topic,
          409,
          conflict.reason()
              + " (it has another callback: give each stack a Twitch app of its own)");
    }
    return conflicting;
  }

  private void request(Topic topic, Map<String, String> condition) {
    api.createWebhook(
        topic.type(),
        topic.version(),
        condition,
        URI.create(secrets.callback(context.identity().publicUrl())),
        secrets.current());
  }

  private String costNote() {
    TwitchSubscriptions.Usage usage = api.usage();
    return " (the app's subscriptions cost "
        + usage.totalCost()
        + " of "
        + usage.maxTotalCost()
        + ")";
  }

  private Stream<Subscription> common(Stream<TwitchSubscriptions.Subscription> listed) {
    return ours(listed)
        .flatMap(
            each ->
                Conditions.channel(name -> each.condition().getOrDefault(name, ""))
                    .map(
                        channel ->
                            new Subscription(
                                each.id(), channel, topic(each), state(each), each.createdAt()))
                    .stream());
  }

  /** One at another address is ours if it has our mark, as after a move to a custom domain. */
  private Stream<TwitchSubscriptions.Subscription> ours(
      Stream<TwitchSubscriptions.Subscription> listed) {
    // Pages can overlap, and one subscription listed twice would be deleted as its own duplicate.
    Set<String> seen = new HashSet<>();
    return listed
        .filter(each -> seen.add(each.id()))
        .filter(
            each ->
                WebhookSecrets.isAt(context.identity().publicUrl(), each.transport().callback())
                    || secrets.canVerify(each.transport().callback()));
  }

  private State state(TwitchSubscriptions.Subscription listed) {
    String callback = listed.transport().callback();
    boolean current = callback.equals(secrets.callback(context.identity().publicUrl()));
    return switch (listed.status()) {
      case "enabled" ->
          current ? State.WORKING : secrets.canVerify(callback) ? State.OUTDATED : State.BROKEN;
      case "webhook_callback_verification_pending" ->
          current
                  && listed
                      .createdAt()
                      .plus(LONGEST_VERIFICATION)
                      .isAfter(context.clock().instant())
              ? State.PENDING
              : State.BROKEN;
      case "version_removed" -> State.RETIRED;
      default -> State.BROKEN;
    };
  }

  private static Topic topic(TwitchSubscriptions.Subscription listed) {
    return new Topic(listed.type(), listed.version());
  }
}
