package dev.kickstand.dashboard.function;

import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.dashboard.DashboardWiring;
import dev.kickstand.dashboard.page.Menu;
import dev.kickstand.handler.App;
import dev.kickstand.http.WebResponse;
import dev.kickstand.lambda.WebFunction;
import dev.kickstand.stack.Stack;
import dev.kickstand.web.WebRequest;
import dev.kickstand.wiring.InvocationContext;

/** Serves the dashboard, and each channel's public page of commands. */
public final class DashboardFunction extends WebFunction {
  private final App app;
  private final Commands commands;

  public DashboardFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
    primeWith(
        priming ->
            new DashboardPriming(
                    priming, new DashboardFunction(priming.stack(), app), new Menu(app))
                .run());
  }

  public DashboardFunction(Stack stack, App app) {
    super(stack);
    this.app = app;
    this.commands = Commands.of(app);
  }

  @Override
  protected WebResponse answer(WebRequest request, InvocationContext invocation) {
    return new DashboardWiring(invocation, app, commands).dashboard().answer(request);
  }
}
