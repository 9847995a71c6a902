package dev.kickstand.local.playground;

import dev.kickstand.api.Deadline;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;

/** Builds a chat panel, which reads the stack with the rights of the functions that may. */
record PanelWiring(Runner runner) {
  ChatPanel panel(Simulator simulator) {
    StoreWiring stores = new StoreWiring(as("dashboard"));
    return new ChatPanel(
        simulator,
        runner,
        new PlatformWiring(as("callback")).grantStore(),
        id -> stores.channels().find(id).map(stores::settings));
  }

  private InvocationContext as(String function) {
    return new InvocationContext(runner.function(function).stack(), Deadline.none());
  }
}
