package dev.kickstand.ticker;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.work.JobReport;
import dev.kickstand.youtube.YouTubePoller;
import java.util.function.BiConsumer;

/** Drains the spill, queues ticks, and reads the YouTube chats that are relayed. */
public final class TickerFunction extends ScheduledFunction {
  private final App app;

  public TickerFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
  }

  public TickerFunction(Stack stack, App app) {
    super(stack);
    this.app = app;
  }

  @Override
  protected JobReport run(InvocationContext invocation) {
    return run(invocation, YouTubePoller::pollNow);
  }

  @Override
  protected JobReport runUnattended(InvocationContext invocation) {
    return run(invocation, YouTubePoller::pollWhileLive);
  }

  private JobReport run(InvocationContext invocation, BiConsumer<YouTubePoller, JobReport> poll) {
    TickerWiring wiring = new TickerWiring(invocation);
    JobReport report = wiring.ticker().run(app);
    report.attempt(
        "youtube",
        invocation.log(),
        () -> wiring.youTubePoller(app).ifPresent(poller -> poll.accept(poller, report)));
    return report;
  }
}
