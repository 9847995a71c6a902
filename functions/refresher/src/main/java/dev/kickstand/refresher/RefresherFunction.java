package dev.kickstand.refresher;

import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.JobReport;

/** Refreshes grants before they expire. */
public final class RefresherFunction extends ScheduledFunction {
  public RefresherFunction() {
    this(Stack.ofThisProcess());
  }

  public RefresherFunction(Stack stack) {
    super(stack);
  }

  @Override
  protected JobReport run(Services services) {
    return services.refresher().run();
  }
}
