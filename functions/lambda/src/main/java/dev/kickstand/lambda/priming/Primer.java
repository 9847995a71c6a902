package dev.kickstand.lambda.priming;

import dev.kickstand.stack.Stack;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.function.Consumer;
import org.crac.Context;
import org.crac.Resource;

/** The snapshot hooks. The real stack gets its clients built, and makes no call. */
public final class Primer implements Resource {
  private final Stack stack;
  private final Consumer<PrimingStack> run;

  /** The run throws if its work did not go as usual, since part of the code then stayed cold. */
  public Primer(Stack stack, Consumer<PrimingStack> run) {
    this.stack = stack;
    this.run = run;
  }

  @Override
  public void beforeCheckpoint(Context<? extends Resource> context) {
    prime(true);
  }

  /** For a local stack, which takes no snapshot and reaches its tables without TLS. */
  public void warmUp() {
    prime(false);
  }

  /** A failure is logged and not thrown: it would fail the deployment, over a matter of speed. */
  private void prime(boolean tls) {
    try (PrimingStack priming = new PrimingStack(stack.clock())) {
      run.accept(priming);
      if (tls) {
        Tls.load();
      }
      // Clients look for credentials at their first call, so none get into the snapshot.
      stack.aws().sqs();
      stack.aws().dynamoDb();
      stack.aws().secrets();
      stack.log().info("primed");
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      stack.log().warn("priming failed, so first requests will be slower", e);
    }
  }

  @Override
  public void afterRestore(Context<? extends Resource> context) {
    // The snapshot holds no connection, secret or id of the real stack, so nothing needs renewing.
  }
}
