package dev.kickstand.sender;

import dev.kickstand.Platform;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.QueueServices;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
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
  protected GroupWorker worker(QueueServices services) {
    return services.sender();
  }

  @Override
  protected void prime(PrimingStack priming) {
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      priming
          .services()
          .outbox()
          .post(platform.key(), "event", priming.connect(platform), "Pong!", "parent");
      priming.feed(new SenderFunction(priming.stack()));
    }
  }
}
