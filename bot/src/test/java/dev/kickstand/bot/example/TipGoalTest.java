package dev.kickstand.bot.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.handler.Features;
import dev.kickstand.testkit.TestChannel;
import org.junit.jupiter.api.Test;

class TipGoalTest {
  @Test
  void countsATipOnceEvenWhenRetried() {
    TestChannel channel = TestChannel.kick(Features.load(new TipGoal()));
    channel.set(TipGoal.GOAL, new TipGoal.Goal("pizza", 500));
    channel.crashOnce("tip-goal");

    channel.deliver(channel.events().tip("Ann", 100, "gg"));

    assertThat(channel.chat("!tips").said()).containsExactly("100 of 500 for pizza");
  }
}
