package dev.kickstand.reconciler;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.lambda.ScheduledFunction;
import dev.kickstand.reconcile.Reconciler;
import dev.kickstand.reconcile.WatchList;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;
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
  public JobReport run(InvocationContext invocation) {
    StoreWiring stores = new StoreWiring(invocation);
    PlatformWiring platforms = new PlatformWiring(invocation);
    return new Reconciler(
            platforms.platforms(),
            stores.channels(),
            new WatchList(
                stack.accessPolicy(), platforms.platforms(), stores.channels(), invocation.log()),
            new ConnectionWiring(invocation, platforms, app).repairer(),
            stores.jobLease(),
            stack.workers(),
            invocation.deadline(),
            stack.metrics(),
            invocation.log())
        .run();
  }
}
