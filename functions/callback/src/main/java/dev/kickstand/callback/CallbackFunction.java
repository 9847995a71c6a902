package dev.kickstand.callback;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.lambda.priming.SignInRequests;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;

/** Finishes sign-ins. */
public final class CallbackFunction extends WebFunction {
  private final App app;

  public CallbackFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
    primeWith(this::prime);
  }

  public CallbackFunction(Stack stack, App app) {
    super(stack);
    this.app = app;
  }

  @Override
  protected WebResponse answer(WebRequest request, Services services) {
    return services.callback(app).finish(request);
  }

  private void prime(PrimingStack priming) {
    WebResponse started =
        priming
            .services()
            .authorize(app)
            .start(SignInRequests.to("GET /oauth/{platform}/authorize"));
    priming.send(new CallbackFunction(priming.stack(), app), SignInRequests.backFrom(started));
  }
}
