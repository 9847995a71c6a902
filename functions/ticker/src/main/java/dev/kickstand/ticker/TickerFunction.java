package dev.kickstand.ticker;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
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
  protected JobReport run(Services services) {
    return run(services, YouTubePoller::pollNow);
  }

  @Override
  protected JobReport runUnattended(Services services) {
    return run(services, YouTubePoller::pollWhileLive);
  }

  private JobReport run(Services services, BiConsumer<YouTubePoller, JobReport> poll) {
    JobReport report = services.ticker().run(app);
    report.attempt(
        "youtube",
        services.log(),
        () ->
            services.relayServices().youTube(app).ifPresent(poller -> poll.accept(poller, report)));
    return report;
  }
}
