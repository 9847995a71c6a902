package dev.kickstand.authorize;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.lambda.priming.SignInRequests;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;

/** Starts sign-ins, and answers the health check. */
public final class AuthorizeFunction extends WebFunction {
  private final App app;

  public AuthorizeFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
    primeWith(this::prime);
  }

  public AuthorizeFunction(Stack stack, App app) {
    super(stack);
    this.app = app;
  }

  @Override
  protected WebResponse answer(WebRequest request, InvocationContext invocation) {
    return request.route().equals("GET /health")
        ? WebResponse.text(200, "ok")
        : new PlatformWiring(invocation).authorizeEndpoint(app).start(request);
  }

  private void prime(PrimingStack priming) {
    AuthorizeFunction copy = new AuthorizeFunction(priming.stack(), app);

    priming.send(copy, SignInRequests.to("GET /oauth/{platform}/authorize"));
  }
}
