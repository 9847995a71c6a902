package dev.kickstand.local.harness;

import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Fault;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Sits between the functions and AWS's stand-in, to record calls and to spoil chosen ones. */
public final class AwsInterceptor implements Cloud {
  public static final Fault DOWN =
      endpoint -> AwsCall.failure(500, "InternalFailure", "down on purpose");

  private final Cloud cloud;
  private final Queue<AwsCall> calls = new ConcurrentLinkedQueue<>();
  private final List<Rule> rules = new CopyOnWriteArrayList<>();
  private final AtomicLong sends = new AtomicLong();
  private volatile UnaryOperator<AwsCall> rewrite = UnaryOperator.identity();

  private record Rule(Predicate<AwsCall> applies, AtomicLong left, Fault fault) {}

  AwsInterceptor(Cloud cloud) {
    this.cloud = cloud;
  }

  public static Predicate<AwsCall> call(String function, String action) {
    return call -> call.caller().equals(function) && call.action().equals(action);
  }

  public void next(long times, Predicate<AwsCall> applies, Fault fault) {
    rules.add(new Rule(applies, new AtomicLong(times), fault));
  }

  public void always(Predicate<AwsCall> applies, Fault fault) {
    next(Long.MAX_VALUE, applies, fault);
  }

  public void clear() {
    rules.clear();
    rewrite = UnaryOperator.identity();
  }

  /** Changes calls after they have been recorded. */
  void rewrite(UnaryOperator<AwsCall> change) {
    rewrite = change;
  }

  /** The calls that functions and commands have made so far, without the runner's own. */
  public List<AwsCall> calls() {
    return List.copyOf(calls);
  }

  /** Differs whenever a message has been queued, or is being. */
  long sendsBegunAndEnded() {
    return sends.get();
  }

  /** The calls made while something runs. */
  public List<AwsCall> during(Runnable work) {
    int before = calls.size();
    work.run();
    return calls.stream().skip(before).toList();
  }

  @Override
  public WebResponse answer(AwsCall call) {
    int send = call.action().startsWith("SendMessage") ? 1 : 0;
    sends.addAndGet(send);
    try {
      return intercept(call);
    } finally {
      sends.addAndGet(send);
    }
  }

  private WebResponse intercept(AwsCall call) {
    if (!call.caller().equals("runner")) {
      calls.add(call);
    }
    for (Rule rule : rules) {
      if (rule.applies().test(call) && rule.left().getAndDecrement() > 0) {
        return rule.fault().answer(() -> cloud.answer(rewrite.apply(call)));
      }
    }
    return cloud.answer(rewrite.apply(call));
  }
}
