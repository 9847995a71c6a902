package dev.kickstand.sender;

import dev.kickstand.Platform;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.lambda.priming.Stage;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.QueueServices;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import java.util.List;

/** Posts queued chat lines. */
public final class SenderFunction extends QueueFunction {
  public SenderFunction() {
    this(Stack.ofThisProcess());
    primeWith(this::rehearse);
  }

  public SenderFunction(Stack stack) {
    super(stack, Resource.OUTBOX_QUEUE);
  }

  @Override
  protected GroupWorker worker(QueueServices services) {
    return services.sender();
  }

  @Override
  protected void rehearse(Stage stage) {
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      stage
          .services()
          .outbox()
          .post(platform.key(), "event", stage.connect(platform), "Pong!", "parent");
      stage.feed(new SenderFunction(stage.stack()));
    }
  }
}
