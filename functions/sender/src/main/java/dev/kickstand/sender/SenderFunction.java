package dev.kickstand.sender;

import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;

/** Posts queued chat lines. */
public final class SenderFunction extends QueueFunction {
  public SenderFunction() {
    this(Stack.ofThisProcess());
  }

  public SenderFunction(Stack stack) {
    super(stack, Resource.OUTBOX_QUEUE);
  }

  @Override
  protected GroupWorker worker(Services services) {
    return services.sender();
  }
}
