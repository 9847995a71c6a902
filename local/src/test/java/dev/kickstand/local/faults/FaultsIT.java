package dev.kickstand.local.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.harness.TestStack;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises under faults. Set faults.events and faults.seed for a longer or another run. */
class FaultsIT {
  private static final int EVENTS = Integer.getInteger("faults.events", 600);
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
    Trial trial =
        new Trial(
            stack, LEDGER, new Fate(SEED), new TokenWatch(Duration.ofMillis(150)), Sabotage.NONE);

    List<String> broken = new Storm(trial, SEED).run(EVENTS > 10_000 ? 100 : 20, EVENTS);

    System.out.printf(
        "Seed %d: %s%nCalls: %s%nRefreshes: %d%nDied before and after: %s%n",
        SEED,
        LEDGER.figures(),
        trial.fate().counts(),
        trial.tokens().refreshes(),
        trial.fate().diedAround());
    assertThat(broken).isEmpty();
    assertThat(LEDGER.figures().get("acknowledged")).isGreaterThan(EVENTS * 9L / 10);
    assertThat(trial.fate().counts())
        .as("every kind of mishap was met")
        .containsKeys(Mishap.values());
    assertThat(trial.fate().diedAround())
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
  void theLedgerNoticesAMissingSafeguard(Sabotage sabotage, String finding)
      throws InterruptedException {
    Fate calm = new Fate(SEED);
    calm.calmDown();
    Trial trial = new Trial(stack, LEDGER, calm, new TokenWatch(Duration.ofSeconds(3)), sabotage);

    assertThat(new Storm(trial, SEED).run(2, 200)).anyMatch(problem -> problem.contains(finding));
  }
}
