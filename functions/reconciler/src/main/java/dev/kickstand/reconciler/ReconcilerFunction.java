package dev.kickstand.reconciler;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.JobReport;

/** Fixes the subscriptions. */
public final class ReconcilerFunction extends ScheduledFunction {
  private final App app;

  public ReconcilerFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
  }

  public ReconcilerFunction(Stack stack, App app) {
    super(stack);
    this.app = app;
  }

  @Override
  protected JobReport run(Services services) {
    return services.reconciler(app).run();
  }
}
