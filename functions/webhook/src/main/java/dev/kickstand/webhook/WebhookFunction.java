package dev.kickstand.webhook;

import dev.kickstand.Platform;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.lambda.priming.Stage;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** Verifies and stores deliveries. */
public final class WebhookFunction extends WebFunction {
  /** Enough for the compiler to have taken over the busiest methods from the interpreter. */
  private static final int REHEARSALS = 100;

  public WebhookFunction() {
    this(Stack.ofThisProcess());
    // With no snapshot, the SDK takes longest to load, so it loads beside the rest.
    // Should this fail, the first delivery tries again and reports it.
    Future<?> unused = CompletableFuture.runAsync(stack.aws()::sqs);
    primeWith(WebhookFunction::rehearse);
  }

  public WebhookFunction(Stack stack) {
    super(stack);
  }

  @Override
  protected WebResponse answer(WebRequest request, Services services) {
    return services.webhook().receive(request);
  }

  private static void rehearse(Stage stage) {
    WebhookFunction understudy = new WebhookFunction(stage.stack());
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      WebRequest delivery = stage.chat(platform, "Hello");
      for (int i = 0; i < REHEARSALS; i++) {
        stage.send(understudy, delivery);
      }
      stage.expectQueued();
    }
    // The spill's table, which is needed when time is shortest.
    stage.connect(Platform.KICK);
  }
}
