package dev.kickstand.bot.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.handler.App;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestChannel;
import org.junit.jupiter.api.Test;

class TipTotalsTest {
  @Test
  void countsEachTipOnceEvenWhenRetried() {
    App app = new App();
    TipTotals.register(app);
    TestChannel channel = TestChannel.kick(app);
    channel.deliver(channel.events().tip("Ann", 100, "gg"));
    channel.crashOnce("tip-totals");

    Outcome outcome = channel.deliver(channel.events().tip("Bob", 50, ""));

    assertThat(outcome.said()).containsExactly("That makes 150 KICKs so far.");
  }
}
