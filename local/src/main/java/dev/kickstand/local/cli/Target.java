package dev.kickstand.local.cli;

import dev.kickstand.api.Deadline;
import dev.kickstand.bot.Handlers;
import dev.kickstand.local.dev.Joining;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.Report;
import java.time.Clock;
import java.util.Map;

/** A stack that commands act on. They use its tables and queues with the functions' own code. */
interface Target {
  /** The variables that its functions have. */
  Map<String, String> environment();

  /** Runs a scheduled function where it lives, and waits for it. */
  Report.Summary run(String function);

  /** Stores a grant and subscribes, and returns what to tell its owner. */
  default String admit(Joining joining) {
    return joining.play(services(), Handlers.app());
  }

  default Services services() {
    return new Stack(environment(), Clock.systemUTC(), line -> {}).services(Deadline.none());
  }
}
