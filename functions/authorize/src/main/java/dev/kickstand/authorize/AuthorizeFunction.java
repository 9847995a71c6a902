package dev.kickstand.authorize;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.lambda.priming.Stage;
import dev.kickstand.lambda.priming.Visits;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;

/** Starts sign-ins, and answers the health check. */
public final class AuthorizeFunction extends WebFunction {
  private final App app;

  public AuthorizeFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
    primeWith(this::rehearse);
  }

  public AuthorizeFunction(Stack stack, App app) {
    super(stack);
    this.app = app;
  }

  @Override
  protected WebResponse answer(WebRequest request, Services services) {
    return request.route().equals("GET /health")
        ? WebResponse.text(200, "ok")
        : services.authorize(app).start(request);
  }

  private void rehearse(Stage stage) {
    AuthorizeFunction understudy = new AuthorizeFunction(stage.stack(), app);

    stage.send(understudy, Visits.to("GET /oauth/{platform}/authorize"));
  }
}
