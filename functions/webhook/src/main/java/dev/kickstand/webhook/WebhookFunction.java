package dev.kickstand.webhook;

import dev.kickstand.lambda.WebFunction;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;
import dev.kickstand.web.WebResponse;

/** Verifies and stores deliveries. */
public final class WebhookFunction extends WebFunction {
  public WebhookFunction() {
    this(Stack.ofThisProcess());
  }

  public WebhookFunction(Stack stack) {
    super(stack);
  }

  @Override
  protected WebResponse answer(WebRequest request, Services services) {
    return services.webhook().receive(request);
  }
}
