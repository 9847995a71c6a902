package dev.kickstand.callback;

import dev.kickstand.bot.Handlers;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.lambda.priming.Stage;
import dev.kickstand.lambda.priming.Visits;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;

/** Finishes sign-ins. */
public final class CallbackFunction extends WebFunction {
  private final App app;

  public CallbackFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
    primeWith(this::rehearse);
  }

  public CallbackFunction(Stack stack, App app) {
    super(stack);
    this.app = app;
  }

  @Override
  protected WebResponse answer(WebRequest request, Services services) {
    return services.callback(app).finish(request);
  }

  private void rehearse(Stage stage) {
    WebResponse started =
        stage.services().authorize(app).start(Visits.to("GET /oauth/{platform}/authorize"));
    stage.send(new CallbackFunction(stage.stack(), app), Visits.backFrom(started));
  }
}
