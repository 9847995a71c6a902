package dev.kickstand.dashboard.function;

import dev.kickstand.bot.Handlers;
import dev.kickstand.dashboard.Dashboard;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;

/** Serves the dashboard, and each channel's public page of commands. */
public final class DashboardFunction extends WebFunction {
  private final Dashboard dashboard;

  public DashboardFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
    primeWith(
        priming ->
            new DashboardPriming(priming, new DashboardFunction(priming.stack(), Handlers.app()))
                .run());
  }

  public DashboardFunction(Stack stack, App app) {
    super(stack);
    this.dashboard = new Dashboard(app, Handlers.commands());
  }

  @Override
  protected WebResponse answer(WebRequest request, Services services) {
    return dashboard.answer(request, services);
  }
}
