package dev.kickstand.sender;

import dev.kickstand.Platform;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.work.SlowSlot;
import java.util.List;

/** Posts queued chat lines. */
public final class SenderFunction extends QueueFunction {
  public SenderFunction() {
    this(Stack.ofThisProcess());
    primeWith(this::prime);
  }

  public SenderFunction(Stack stack) {
    super(stack, Resource.OUTBOX_QUEUE);
  }

  @Override
  protected GroupWorker.Factory workers(InvocationContext invocation, SlowSlot slot) {
    return new SenderWiring(invocation, slot)::worker;
  }

  @Override
  protected void prime(PrimingStack priming) {
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      priming
          .stores()
          .outbox()
          .post(platform.key(), "event", priming.connect(platform), "Pong!", "parent");
      priming.feed(new SenderFunction(priming.stack()));
    }
  }
}
