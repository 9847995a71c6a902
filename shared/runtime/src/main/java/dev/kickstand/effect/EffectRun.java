package dev.kickstand.effect;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breaker;
import dev.kickstand.breaker.CallResult;
import dev.kickstand.effect.EffectJournal.State;
import dev.kickstand.event.User;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.Controls;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Progress;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one channel's deletes, or its penalties, in rounds of calls side by side.
 *
 * <p>What the breaker holds back stays in its message. An effect that fails by itself moves to a
 * message of its own, and the account's later penalties follow it there, each waiting for the one
 * before.
 */
final class EffectRun {
  private static final int MAX_ATTEMPTS = 6;

  /** How long an effect waits for a breaker, besides what the platform asked for. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(30);

  private static final Duration MIN_TIME_PER_ROUND = Duration.ofSeconds(11);

  private final EffectContext context;
  private final ChannelId channel;
  private final EffectJournal journal;
  private final Breaker breaker;
  private final Map<String, Pending> pending = new LinkedHashMap<>();
  private final List<EffectMessage> moving = new ArrayList<>();

  private record Pending(Effect effect, EffectMessage message) {}

  EffectRun(EffectContext context, EffectMessage first) {
    this.context = context;
    this.channel = first.channel();
    this.journal = new EffectJournal(context.journal(), channel, context.clock());
    this.breaker = context.breakers().of(channel, first.first().kind().operation());
  }

  /** Returns how long whatever is still pending should wait. */
  Duration run(List<EffectMessage> messages) {
    context
        .workers()
        .all(
            List.of(
                () ->
                    journal.load(
                        messages.stream().flatMap(message -> message.effects().stream()).toList()),
                breaker::refresh,
                () -> context.grants().working(GrantId.of(channel))));
    messages.forEach(
        message -> message.effects().forEach(effect -> admit(new Pending(effect, message))));
    Deadline slowThreshold = Deadline.after(SlowSlot.THRESHOLD);
    Optional<Duration> wait = Optional.empty();
    while (!pending.isEmpty() && wait.isEmpty()) {
      wait = round();
      save();
      if (!pending.isEmpty() && wait.isEmpty()) {
        wait = untilNextRound(slowThreshold);
      }
    }
    save();
    return wait.orElse(Duration.ZERO);
  }

  boolean isFinished(EffectMessage message) {
    return message.effects().stream().noneMatch(effect -> pending.containsKey(effect.id()));
  }

  private void admit(Pending each) {
    Optional<EffectJournal.Entry> entry = entry(each);
    if (entry.filter(known -> known.state() != State.RETRYING).isPresent()) {
      return;
    }
    if (entry.isPresent() && !each.message().retry()) {
      // The function may have died before it queued the retry. A second copy does no harm.
      moving.add(retryOf(each, now(), entry.get().after()));
    } else if (each.message().replay() != null && journal.isSuperseded(each.effect())) {
      context.reports().superseded(channel, each.effect());
      journal.record(each.effect(), State.FAILED, 0, null, each.message().replay());
    } else {
      pending.putIfAbsent(each.effect().id(), each);
    }
  }

  private Optional<Duration> round() {
    Optional<Duration> ownWait = untilRetryIsDue(pending.values().iterator().next().message());
    if (ownWait.isPresent()) {
      return ownWait;
    }
    Breaker.Permit permit = breaker.ask();
    if (permit instanceof Breaker.Wait wait) {
      waitForBreaker(wait);
      return Optional.of(wait.delay());
    }
    List<Pending> round = next(((Breaker.Go) permit).width());
    if (round.isEmpty()) {
      breaker.releasePermit();
      return Optional.empty();
    }
    Controls controls =
        context.platforms().controls(channel.platform(), new User(channel.userId(), "", ""));
    List<CallResult> results =
        context.workers().map(round, each -> CallResult.of(() -> each.effect().carryOut(controls)));
    boolean retry = round.get(0).message().retry();
    CallResult first = results.get(0);
    // One effect that keeps failing is not a run of failures.
    if (!retry || breaker.isProbing() || !first.failed() || first.throttled() || first.slow()) {
      breaker.report(results);
    }
    for (int i = 0; i < round.size(); i++) {
      recordResult(round.get(i), results.get(i));
    }
    return retry && !pending.isEmpty() ? Optional.of(backoff(round.get(0))) : Optional.empty();
  }

  private Optional<Duration> untilRetryIsDue(EffectMessage message) {
    if (message.retry() && message.due().isAfter(now())) {
      return Optional.of(Duration.between(now(), message.due()));
    }
    boolean behindAnother =
        message.after() != null && journal.isRetrying(message.after()) && !isOverdue(message);
    // The longer it has waited, the less often it looks.
    return behindAnother
        ? Optional.of(Duration.between(message.due(), now()).dividedBy(4).plusSeconds(1))
        : Optional.empty();
  }

  private Optional<Duration> untilNextRound(Deadline slowThreshold) {
    if (!context.deadline().allows(MIN_TIME_PER_ROUND)) {
      return Optional.of(Duration.ZERO);
    }
    if (!slowThreshold.allows(Duration.ZERO) && !context.slot().tryAcquire()) {
      return Optional.of(SlowSlot.THRESHOLD);
    }
    breaker.refresh();
    return Optional.empty();
  }

  private void waitForBreaker(Breaker.Wait wait) {
    for (Pending each : List.copyOf(pending.values())) {
      if (wait.delay().compareTo(FifoQueue.LONGEST_WAIT) > 0) {
        move(each, now().plus(wait.delay()), attempts(each));
      } else if (isOverdue(each.message())) {
        fail(
            each,
            new ApiException.TryLater(
                each.effect().kind().operation(),
                0,
                "paused for " + LONGEST_PAUSE.toMinutes() + " minutes after " + wait.reason()));
      }
    }
  }

  /** At most one penalty of an account, and none whose predecessor is being retried. */
  private List<Pending> next(int width) {
    List<Pending> round = new ArrayList<>();
    Set<String> targets = new HashSet<>();
    for (Pending each : List.copyOf(pending.values())) {
      if (round.size() == width || targets.contains(each.effect().target())) {
        continue;
      }
      if (!each.message().retry() && journal.unfinishedBefore(each.effect()).isPresent()) {
        move(each, now(), 0);
      } else {
        targets.add(each.effect().target());
        round.add(each);
      }
    }
    return round;
  }

  private void recordResult(Pending each, CallResult result) {
    ApiException thrown = result.thrown();
    int attempts = attempts(each) + 1;
    if (thrown == null) {
      context.reports().carriedOut(channel, each.effect());
      finish(each, State.DONE);
    } else if (result.throttled()) {
      // It waits for the breaker, and that is no attempt of its own.
      context.reports().willRetry(channel, each.effect(), thrown);
    } else if (!result.failed() || attempts >= MAX_ATTEMPTS) {
      fail(each, thrown);
    } else {
      context.reports().willRetry(channel, each.effect(), thrown);
      if (each.message().retry()) {
        journal.record(
            each.effect(),
            State.RETRYING,
            attempts,
            each.message().after(),
            each.message().replay());
      } else {
        move(each, now().plus(Progress.afterFailure(attempts).delay()), attempts);
      }
    }
  }

  private void fail(Pending each, ApiException why) {
    context.reports().failed(channel, each.effect(), why);
    finish(each, State.FAILED);
  }

  private void finish(Pending each, State state) {
    // One that is given up out of turn must not hide a predecessor from the penalties behind it.
    if (!each.message().retry() && journal.unfinishedBefore(each.effect()).isEmpty()) {
      journal.recordPenaltyOrder(each.effect(), true);
    }
    journal.record(each.effect(), state, 0, null, each.message().replay());
    pending.remove(each.effect().id());
  }

  private void move(Pending each, Instant due, int attempts) {
    String after = each.message().after();
    if (!each.message().retry()) {
      after = journal.unfinishedBefore(each.effect()).orElse(null);
      journal.recordPenaltyOrder(each.effect(), false);
    }
    journal.record(each.effect(), State.RETRYING, attempts, after, each.message().replay());
    moving.add(retryOf(each, due, after));
    pending.remove(each.effect().id());
  }

  /** The journal comes first, or a first message that returns would race with its own retry. */
  private void save() {
    journal.save();
    context.queue().retry(moving);
    moving.clear();
  }

  private EffectMessage retryOf(Pending each, Instant due, @Nullable String after) {
    return new EffectMessage(
        channel, List.of(each.effect()), due, true, after, each.message().replay());
  }

  private Duration backoff(Pending each) {
    return Progress.afterFailure(Math.max(1, attempts(each))).delay();
  }

  private boolean isOverdue(EffectMessage message) {
    return message.due().plus(LONGEST_PAUSE).isBefore(now());
  }

  private int attempts(Pending each) {
    return entry(each).map(EffectJournal.Entry::attempts).orElse(0);
  }

  private Optional<EffectJournal.Entry> entry(Pending each) {
    return journal.entry(each.effect(), each.message().replay());
  }

  private Instant now() {
    return context.clock().instant();
  }
}
