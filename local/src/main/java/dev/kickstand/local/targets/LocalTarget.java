package dev.kickstand.local.targets;

import dev.kickstand.json.Json;
import dev.kickstand.oauth.AccountConnector;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.JobReport;
import java.time.Clock;

/** A stack that {@code dev} is running. */
public record LocalTarget(RunningStack running, Stack stack) implements Target {
  public LocalTarget(RunningStack running, Clock clock) {
    this(running, new Stack(running.environment(), clock, line -> {}));
  }

  @Override
  public String title() {
    return simulated() ? "the local stack with simulated platforms" : "the local stack";
  }

  @Override
  public JobReport.Summary run(String function) {
    return Json.OWN.read(running.ask("run", function), JobReport.Summary.class);
  }

  /** In the stack's own process, which may hold the sockets that the channel's events come by. */
  @Override
  public String admit(DeviceFlowTokens tokens, AccountConnector connector) {
    return running.ask("connect", tokens).asText();
  }

  @Override
  public boolean simulated() {
    return !running.live();
  }

  @Override
  public String howToApplySettings() {
    return "start ./kickstand dev again";
  }
}
