package dev.kickstand.sender;

import dev.kickstand.Platform;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.queue.ExtraBatches;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.sandbox.call.SandboxResult;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.work.SlowSlot;
import java.util.List;

/**
 * Posts queued chat lines, feeds the overlay, and calls the sandbox for scripts, fetches and hooks.
 */
public final class SenderFunction extends QueueFunction {
  private final LambdaSandbox sandbox;
  private final AccountQuota quota;
  private final GatewayConnections connections;

  public SenderFunction() {
    this(Stack.ofThisProcess());
    primeWith(this::prime);
  }

  public SenderFunction(Stack stack) {
    super(stack, Resource.OUTBOX_QUEUE);
    sandbox = new LambdaSandbox(stack.aws(), stack.environment());
    quota = new AccountQuota(stack.aws(), stack.clock());
    connections = new GatewayConnections(stack.aws(), stack.environment());
  }

  @Override
  protected GroupWorker.Factory workers(
      InvocationContext invocation, SlowSlot slot, ExtraBatches extraBatches) {
    SenderWiring wiring = new SenderWiring(invocation, slot);
    OutsideChatWiring others =
        new OutsideChatWiring(invocation, sandbox, quota, connections, extraBatches);
    return group -> others.worker(group).orElseGet(() -> wiring.worker(group));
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
    SenderFunction copy = new SenderFunction(priming.stack());
    copy.connections.post("priming", OutsideChatWiring.sign("whsec_AAAA", "id", 0, ""));
    copy.quota.get(priming.stack().log());
    SandboxResult unused =
        copy.sandbox.call(new SandboxRequest(new DeferredText.Plain(""), 0, List.of()));
  }
}
