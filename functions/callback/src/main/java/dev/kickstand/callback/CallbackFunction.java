package dev.kickstand.callback;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.lambda.priming.SignInRequests;
import dev.kickstand.oauth.CallbackEndpoint;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;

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
  protected WebResponse answer(WebRequest request, InvocationContext invocation) {
    PlatformWiring platforms = new PlatformWiring(invocation);
    return new CallbackEndpoint(
            platforms.platforms(),
            new StoreWiring(invocation).pendingSignIns(),
            new ConnectionWiring(invocation, platforms, app).connector(),
            invocation.log())
        .finish(request);
  }

  private void prime(PrimingStack priming) {
    WebResponse started =
        new PlatformWiring(priming.invocation())
            .authorizeEndpoint(app)
            .start(SignInRequests.to("GET /oauth/{platform}/authorize"));
    priming.send(new CallbackFunction(priming.stack(), app), SignInRequests.backFrom(started));
  }
}
