package dev.kickstand.bot.rewards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Bot;
import dev.kickstand.bot.rewards.Rewards.Decision;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.RewardRedeemed.Status;
import dev.kickstand.testkit.Action;
import dev.kickstand.testkit.Outcome;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RewardsTest {
  private final Bot bot = new Bot();
  private final RewardRedeemed pending = bot.events().redemption("Ann", "Hydrate", "tea please");

  @ParameterizedTest
  @EnumSource(Decision.class)
  void isAnsweredOnceThoughItsSettlingIsAnEventToo(Decision decision) {
    rule("HYDRATE ", decision);

    Outcome outcome = bot.channel.deliver(pending);

    assertThat(outcome.said()).containsExactly("Ann: Hydrate for 100, tea");
    assertThat(outcome.actions())
        .isEqualTo(
            decision == Decision.LEAVE
                ? List.of()
                : List.of(new Action.Settle(pending.redemptionId(), decision == Decision.ACCEPT)));
    assertThat(bot.hear(now(Status.ACCEPTED))).isEmpty();
  }

  @Test
  void oneThatSkipsTheQueueIsAnsweredAndNotSettled() {
    rule(pending.rewardId(), Decision.ACCEPT);

    Outcome outcome = bot.channel.deliver(now(Status.ACCEPTED));

    assertThat(outcome.said()).hasSize(1);
    assertThat(outcome.actions()).isEmpty();
  }

  @Test
  void oneThatWasRejectedBeforeItArrivedIsLeftAlone() {
    rule("Hydrate", Decision.ACCEPT);

    assertThat(bot.hear(now(Status.REJECTED))).isEmpty();
    assertThat(bot.channel.deliver(pending).actions()).isEmpty();
  }

  @Test
  void aPassingFailureIsRetried() {
    rule("Hydrate", Decision.ACCEPT);
    bot.channel.controls().failNext(new ApiException.TryLater("POST", 503, "down"));

    Outcome outcome = bot.channel.deliver(pending);

    assertThat(outcome.actions()).hasSize(1);
    assertThat(outcome.said()).hasSize(1);
  }

  @Test
  void aRejectionThatFailedIsNotedAndNotAnnounced() {
    rule("Hydrate", Decision.REJECT);
    bot.channel.controls().failNext(new ApiException.Refused("POST", 200, "NOT_OWNED"));

    Outcome outcome = bot.channel.deliver(pending);

    assertThat(outcome.said()).isEmpty();
    assertThat(outcome.notes())
        .containsExactly(
            new Outcome.Note("reward-unsettled", Map.of("reward", "Hydrate", "why", "NOT_OWNED")));
  }

  @Test
  void aRewardWithoutARuleRunsNoHandler() {
    rule("Stretch", Decision.ACCEPT);

    assertThat(bot.channel.deliver(pending).handlers()).isEmpty();
  }

  @Test
  void aBannedWordInTheInputIsMasked() {
    rule("Hydrate", Decision.LEAVE);
    bot.mod("!filters words add tea please");

    assertThat(bot.hear(pending)).isEqualTo("Ann: Hydrate for 100, ***");
  }

  private void rule(String reward, Decision decision) {
    String reply = "$(user): $(reward) for $(cost), $(1)";
    bot.channel.set(
        Rewards.SETTING, new Rewards(List.of(new Rewards.Rule(reward, reply, decision, false))));
  }

  private RewardRedeemed now(Status status) {
    return new RewardRedeemed(
        bot.events().origin("redemption"),
        pending.redemptionId(),
        pending.rewardId(),
        pending.rewardTitle(),
        pending.cost(),
        pending.redeemer(),
        pending.input(),
        status);
  }
}
