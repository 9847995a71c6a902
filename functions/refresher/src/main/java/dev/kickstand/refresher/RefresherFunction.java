package dev.kickstand.refresher;

import dev.kickstand.grant.Refresher;
import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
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
  protected JobReport run(InvocationContext invocation) {
    PlatformWiring platforms = new PlatformWiring(invocation);
    return new Refresher(
            platforms.grantStore(),
            platforms.tokenRenewer(),
            platforms.platforms(),
            stack.workers(),
            invocation.deadline(),
            invocation.log())
        .run();
  }
}
