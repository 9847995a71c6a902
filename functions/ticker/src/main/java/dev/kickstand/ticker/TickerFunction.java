package dev.kickstand.ticker;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.Report;

/** Drains the spill, and queues ticks. */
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
  protected Report run(Services services) {
    return services.ticker().run(app);
  }
}
