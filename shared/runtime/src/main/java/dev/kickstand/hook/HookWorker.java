package dev.kickstand.hook;

import dev.kickstand.ChannelId;
import dev.kickstand.aws.StackKey;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.handler.Hook;
import dev.kickstand.handler.Settings;
import dev.kickstand.log.Log;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import dev.kickstand.sandbox.call.PostResult;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes one round of a receiver's due deliveries, however many messages asked for it. */
public record HookWorker(
    Channels channels,
    Function<ChannelRecord, Settings> settings,
    HookStore store,
    HookCaller caller,
    StackKey key,
    HookPost.Signer signer,
    Clock clock,
    Log log)
    implements GroupWorker {
  private static final int MOST_A_ROUND = 25;
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(1);
  private static final Duration WHILE_BUSY = Duration.ofSeconds(1);

  /** Nobody wants to hear that a stream began hours ago. */
  private static final Duration DISCORD_LIFETIME = Duration.ofHours(1);

  @Override
  public void begin(List<Received> messages) {
    List<HookQueue.Wake> wakes = messages.stream().map(HookQueue.Wake::in).toList();
    ReceiverState stored = store.state(wakes.get(0).channel(), wakes.get(0).hook());
    boolean byHand = wakes.stream().anyMatch(HookQueue.Wake::byHand);
    if (!byHand
        && wakes.stream()
            .allMatch(wake -> wake.at().plus(CLOCK_SKEW).isBefore(stored.lastRound()))) {
      return;
    }
    ReceiverState state = byHand && stored.failures() > 0 ? stored.answered(stored.slow()) : stored;
    Optional<Settings> its = channels.find(state.channel()).map(settings);
    Optional<HookList.Entry> entry =
        its.flatMap(found -> found.get(HookList.SETTING).find(state.hook()));
    if (entry.isEmpty()) {
      store.forget(state.channel(), state.hook());
    } else if (entry.get().offReason() != null) {
      store.save(state.afterRound(state.lastRound(), null));
    } else if (!clock.instant().isBefore(state.pausedUntil())) {
      round(entry.get(), state, its.orElseThrow());
    } else if (!state.pausedUntil().equals(state.nextRound())) {
      store.save(state.afterRound(state.lastRound(), state.pausedUntil()));
    }
  }

  @Override
  public boolean worksAhead() {
    return true;
  }

  @Override
  public Progress take(Received message) {
    return Progress.DONE;
  }

  private void round(HookList.Entry entry, ReceiverState state, Settings its) {
    Instant began = clock.instant();
    ChannelId channel = state.channel();
    List<HookDelivery> waiting = store.firstWaiting(channel, state.hook(), MOST_A_ROUND);
    HookRound round = new HookRound(entry.hook(), state);
    boolean busy =
        !post(
            entry, waiting.stream().filter(each -> !each.nextTry().isAfter(began)).toList(), round);
    store.settle(channel, round.attempts, round.retries, round.taken);

    List<HookDelivery> left =
        Stream.concat(
                waiting.stream().filter(each -> !round.taken.contains(each)),
                round.retries.stream())
            .toList();
    boolean sawAll = waiting.size() < MOST_A_ROUND;
    store.count(
        channel,
        state.hook(),
        round.count(HookAttempt.Outcome.DELIVERED),
        round.count(HookAttempt.Outcome.GIVEN_UP),
        sawAll ? OptionalLong.of(left.size()) : OptionalLong.empty());
    Log itsLog = log.with("channel", channel).with("hook", state.hook());
    round.attempts.forEach(
        each ->
            itsLog
                .with("webhookId", each.delivery().id())
                .with("outcome", each.outcome())
                .info("tried a hook: " + each.detail()));
    if (round.offReason != null) {
      its.update(HookList.SETTING, all -> all.switched(state.hook(), round.offReason));
      itsLog.warn("the hook is switched off: " + round.offReason);
      store.save(round.state.afterRound(began, null));
      return;
    }
    Instant earliest = busy ? clock.instant().plus(WHILE_BUSY) : round.state.pausedUntil();
    Optional<Instant> due =
        sawAll || round.taken.isEmpty()
            ? left.stream().map(HookDelivery::nextTry).min(Comparator.naturalOrder())
            : Optional.of(began);
    store.save(
        round.state.afterRound(
            began, due.map(time -> Collections.max(List.of(time, earliest, began))).orElse(null)));
  }

  /** False if the sandbox was too busy. */
  private boolean post(HookList.Entry entry, List<HookDelivery> due, HookRound round) {
    ChannelId channel = round.state.channel();
    String owner = HookList.Entry.owner(channel, entry.hook().id());
    Optional<String> url = key.tryOpen(entry.sealedUrl(), owner);
    if (url.isEmpty()) {
      round.offReason = "the stack's key has changed. Restore the key, or add the hook again";
      return true;
    }
    boolean isDiscord = entry.hook().format() == Hook.Format.DISCORD;
    List<HookPost> posts =
        isDiscord
            ? HookPost.discord(
                due.stream().filter(each -> isStillWanted(each, round)).toList(), entry.hook())
            : due.stream()
                .map(
                    each ->
                        HookPost.standard(
                            each, key.open(entry.sealedSecret(), owner), signer, clock.instant()))
                .toList();
    if (posts.isEmpty()) {
      return true;
    }
    Optional<PostResult> result = caller.post(round.state, url.get(), posts);
    List<PostResult.Answer> answers = result.map(PostResult::answers).orElse(List.of());
    for (int i = 0; i < Math.min(answers.size(), posts.size()); i++) {
      round.answered(posts.get(i).deliveries(), answers.get(i), clock.instant());
      if (isDiscord && answers.get(i).succeeded()) {
        posts.get(i).deliveries().stream()
            .filter(HookWorker::mustNotRepeat)
            .forEach(each -> store.markPosted(channel, each));
      }
    }
    return result.isPresent();
  }

  private boolean isStillWanted(HookDelivery delivery, HookRound round) {
    Instant now = clock.instant();
    if (now.isAfter(delivery.queuedAt().plus(DISCORD_LIFETIME))) {
      round.finish(delivery, HookAttempt.Outcome.GIVEN_UP, "it has waited for an hour", now);
      return false;
    }
    if (mustNotRepeat(delivery) && store.wasPosted(round.state.channel(), delivery)) {
      round.taken.add(delivery);
      return false;
    }
    return true;
  }

  private static boolean mustNotRepeat(HookDelivery delivery) {
    return !delivery.byHand() && !delivery.event().equals(Hook.MODERATION);
  }
}
