package dev.kickstand.local.targets;

import dev.kickstand.oauth.AccountConnector;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.JobReport;

/** A stack that commands act on. They use its tables and queues with the functions' own code. */
public sealed interface Target permits LocalTarget, AwsTarget {
  /** Names the outbox's dead-letter queue, which no function needs to know. */
  String UNSENT_QUEUE = "UNSENT_QUEUE";

  /** Such as "the stack kickstand-dev in eu-west-1". */
  String title();

  /** The stack as its functions see it. */
  Stack stack();

  /** Runs a scheduled function where it lives, and waits for it. */
  JobReport.Summary run(String function);

  /** Whether its platforms are the simulators that {@code dev} starts. */
  boolean simulated();

  /** What to do so that the stack takes up an edit of .env. */
  String howToApplySettings();

  /** Stores a consent that was given on this machine, and says how that went. */
  default String admit(DeviceFlowTokens tokens, AccountConnector connector) {
    return tokens.connect(connector);
  }
}
