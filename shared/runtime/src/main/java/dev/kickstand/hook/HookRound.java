package dev.kickstand.hook;

import static java.util.Objects.requireNonNull;

import dev.kickstand.handler.Hook;
import dev.kickstand.sandbox.call.PostResult;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one round's answers mean for a receiver and its deliveries. It makes no call. */
final class HookRound {
  /** Before each retry. Together they are a little over {@link #DEAD_AFTER}. */
  private static final List<Duration> WAITS =
      Stream.of("2S", "10S", "1M", "5M", "30M", "2H", "5H", "8H", "10H")
          .map(each -> Duration.parse("PT" + each))
          .toList();

  /** New deliveries try a failing receiver this often, so that its return is noticed. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

  private static final Duration DEAD_AFTER = Duration.ofDays(1);

  final List<HookAttempt> attempts = new ArrayList<>();
  final List<HookDelivery> retries = new ArrayList<>();

  /** Those that leave their place in the backlog. */
  final List<HookDelivery> taken = new ArrayList<>();

  ReceiverState state;
  @Nullable String offReason;

  private final boolean isDiscord;

  HookRound(Hook hook, ReceiverState state) {
    this.isDiscord = hook.format() == Hook.Format.DISCORD;
    this.state = state;
  }

  void answered(List<HookDelivery> deliveries, PostResult.Answer answer, Instant now) {
    String detail = answer.status() == 0 ? answer.problem() : "it answered " + answer.status();
    boolean slow = answer.took().compareTo(HookCaller.QUICK) >= 0;
    if (answer.succeeded()) {
      state = state.answered(slow);
      deliveries.forEach(each -> finish(each, HookAttempt.Outcome.DELIVERED, detail, now));
      return;
    }
    boolean rateLimited = answer.status() == 429 && !answer.retryAfter().isZero();
    Duration backoff =
        Collections.min(
            List.of(WAITS.get(Math.min(state.failures(), WAITS.size() - 1)), LONGEST_PAUSE));
    state =
        state.failed(
            !rateLimited,
            slow,
            now,
            rateLimited
                ? answer.retryAfter()
                : Collections.max(List.of(backoff, answer.retryAfter())));
    if (answer.status() == 410
        || (isDiscord && (answer.status() == 404 || answer.status() == 401))) {
      offReason = detail + ", so its address is gone";
    } else if (now.isAfter(requireNonNull(state.failingSince()).plus(DEAD_AFTER))) {
      offReason = "it failed for a day. At last " + detail;
    }
    for (HookDelivery delivery : deliveries) {
      if (isDiscord && answer.status() == 0 && answer.sent()) {
        finish(delivery, HookAttempt.Outcome.GIVEN_UP, detail + ", and may have been posted", now);
      } else if (rateLimited || (offReason != null && !delivery.byHand())) {
        attempts.add(new HookAttempt(delivery, now, HookAttempt.Outcome.WILL_RETRY, detail));
      } else if (delivery.byHand() || delivery.attempts() >= WAITS.size()) {
        finish(delivery, HookAttempt.Outcome.GIVEN_UP, detail, now);
      } else {
        retries.add(delivery.retriedAt(now.plus(WAITS.get(delivery.attempts()))));
        finish(delivery, HookAttempt.Outcome.WILL_RETRY, detail, now);
      }
    }
  }

  void finish(HookDelivery delivery, HookAttempt.Outcome outcome, String detail, Instant now) {
    attempts.add(new HookAttempt(delivery, now, outcome, detail));
    taken.add(delivery);
  }

  long count(HookAttempt.Outcome outcome) {
    return attempts.stream().filter(each -> each.outcome() == outcome).count();
  }
}
