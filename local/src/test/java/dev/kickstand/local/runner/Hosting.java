package dev.kickstand.local.runner;

import dev.kickstand.handler.App;
import dev.kickstand.stack.Stack;

/** Lets a test load one more instance of a function, as Lambda does when it scales out. */
public final class Hosting {
  private Hosting() {}

  public static HostedFunction another(HostedFunction of, Stack stack, App app) {
    return new HostedFunction(of.spec(), stack, app);
  }
}
