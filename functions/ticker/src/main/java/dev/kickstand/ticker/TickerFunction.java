package dev.kickstand.ticker;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.http.CallPolicy;
import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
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
    return run(
        invocation,
        (poller, report) ->
            poller
                .pollWhileLive(report)
                .ifPresent(request -> request.sendTo(stack.queue(Resource.EVENTS_QUEUE))));
  }

  private JobReport run(InvocationContext invocation, BiConsumer<YouTubePoller, JobReport> poll) {
    PlatformWiring platforms = new PlatformWiring(invocation);
    JobReport report = new TickerWiring(invocation, platforms).ticker().run(app);
    report.attempt(
        "youtube",
        invocation.log(),
        () ->
            new RelayWiring(invocation, platforms)
                .youTubePoller(app, CallPolicy.NONE)
                .ifPresent(poller -> poll.accept(poller, report)));
    return report;
  }
}
