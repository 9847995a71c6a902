package dev.kickstand.webhook;

import dev.kickstand.Platform;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.WebhookWiring;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** Verifies and stores deliveries. */
public final class WebhookFunction extends WebFunction {
  /** Enough for the compiler to have taken over the busiest methods from the interpreter. */
  private static final int PRIMING_ROUNDS = 100;

  public WebhookFunction() {
    this(Stack.ofThisProcess());
    // With no snapshot, the SDK takes longest to load, so it loads beside the rest.
    // Should this fail, the first delivery tries again and reports it.
    Future<?> unused = CompletableFuture.runAsync(stack.aws()::sqs);
    primeWith(WebhookFunction::prime);
  }

  public WebhookFunction(Stack stack) {
    super(stack);
  }

  @Override
  protected WebResponse answer(WebRequest request, InvocationContext invocation) {
    return WebhookWiring.webhook(invocation).receive(request);
  }

  private static void prime(PrimingStack priming) {
    WebhookFunction copy = new WebhookFunction(priming.stack());
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      WebRequest delivery = priming.chat(platform, "Hello");
      for (int i = 0; i < PRIMING_ROUNDS; i++) {
        priming.send(copy, delivery);
      }
      priming.expectQueued();
    }
    // The spill's table, which is needed when time is shortest.
    priming.connect(Platform.KICK);
  }
}
