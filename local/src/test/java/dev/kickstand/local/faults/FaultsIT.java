package dev.kickstand.local.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.harness.TestStack;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises under faults. Set faults.events and faults.seed for a longer or another run. */
@Order(1)
@Tag("load")
class FaultsIT {
  private static final int EVENTS = Integer.getInteger("faults.events", 300);
  private static final long SEED = Long.getLong("faults.seed", 1);
  private static final Ledger LEDGER = new Ledger();

  @RegisterExtension
  static final TestStack stack =
      new TestStack(LEDGER.app())
          .withoutPolling()
          .with("TWITCH_CLIENT_ID", "")
          .with("TWITCH_CLIENT_SECRET", "");

  @Test
  void everyAcknowledgedEventTakesEffectOnceAndInOrder() throws InterruptedException {
    FaultRunContext runContext =
        new FaultRunContext(
            stack,
            LEDGER,
            new FaultSchedule(SEED),
            new TokenWatch(Duration.ofMillis(150)),
            RemovedSafeguard.NONE);

    List<String> broken = new FaultRun(runContext, SEED).run(EVENTS > 10_000 ? 100 : 20, EVENTS);

    System.out.printf(
        "Seed %d: %s%nCalls: %s%nRefreshes: %d%nDied before and after: %s%n",
        SEED,
        LEDGER.figures(),
        runContext.schedule().counts(),
        runContext.tokens().refreshes(),
        runContext.schedule().diedAround());
    assertThat(broken).isEmpty();
    assertThat(LEDGER.figures().get("acknowledged")).isGreaterThan(EVENTS * 9L / 10);
    assertThat(runContext.schedule().counts())
        .as("every kind of mishap was met")
        .containsKeys(CallFault.values());
    assertThat(runContext.schedule().diedAround())
        .contains(
            "webhook SendMessage",
            "processor PutItem event RUNNING",
            "processor PutItem memory",
            "processor SendMessage",
            "processor PutItem event DONE",
            "processor PutItem lease",
            "processor BatchWriteItem event DONE",
            "processor GET channels",
            "effects DELETE chat",
            "effects PutItem effect DONE",
            "sender PutItem message SENDING",
            "sender POST chat",
            "sender PutItem message POSTED",
            "refresher PutItem streamer leased");
  }

  @ParameterizedTest
  @CsvSource({"NO_DEDUPE, answered twice", "NO_LEASE, spent refresh token"})
  void theLedgerNoticesAMissingSafeguard(RemovedSafeguard removed, String finding)
      throws InterruptedException {
    FaultSchedule calm = new FaultSchedule(SEED);
    calm.calmDown();
    FaultRunContext runContext =
        new FaultRunContext(stack, LEDGER, calm, new TokenWatch(Duration.ofSeconds(3)), removed);

    assertThat(new FaultRun(runContext, SEED).run(2, 120))
        .anyMatch(problem -> problem.contains(finding));
  }
}
