package dev.kickstand.processor;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;

/** Runs the handlers on queued events. */
public final class ProcessorFunction extends QueueFunction {
  private final App app;

  public ProcessorFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
  }

  public ProcessorFunction(Stack stack, App app) {
    super(stack, Resource.EVENTS_QUEUE);
    this.app = app;
  }

  @Override
  protected GroupWorker worker(Services services) {
    return services.processor(app);
  }
}
