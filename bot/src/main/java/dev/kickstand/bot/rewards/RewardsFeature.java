package dev.kickstand.bot.rewards;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.announce.Announcer;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.template.TemplateContext;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.ParkEventException;
import dev.kickstand.handler.Permission;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settles and answers redemptions by the channel's rules. */
public final class RewardsFeature extends StockFeature {
  /** Long enough to outlast a redemption's wait in the streamer's queue. */
  private static final Duration REMEMBERED = Duration.ofDays(90);

  public RewardsFeature() {
    super("rewards", 500);
  }

  @Override
  public void register(App app) {
    Variables variables = Variables.of(app);
    app.setting(
            Rewards.SETTING,
            "Rewards",
            "What the bot does when a viewer redeems one of your channel's rewards.")
        .checkedBy(all -> all.problems(variables))
        .summarizedBy(all -> Words.counted(all.rules().size(), "rule"));
    app.on(
            RewardRedeemed.class,
            "rewards",
            (redemption, channel) -> rule(redemption, channel).isPresent(),
            (redemption, channel) ->
                rule(redemption, channel)
                    .ifPresent(rule -> follow(rule, redemption, channel, variables)))
        .needs(Permission.CHAT)
        .wants(Permission.MANAGE_REWARDS);
  }

  private static Optional<Rewards.Rule> rule(RewardRedeemed redemption, Channel channel) {
    return channel
        .settings()
        .get(Rewards.SETTING)
        .ruleFor(redemption.rewardId(), redemption.rewardTitle())
        .filter(rule -> !rule.disabled());
  }

  private static void follow(
      Rewards.Rule rule, RewardRedeemed redemption, Channel channel, Variables variables) {
    if (redemption.status() == RewardRedeemed.Status.UNKNOWN
        || !isFirstNews(redemption, channel)
        || redemption.status() == RewardRedeemed.Status.REJECTED) {
      return;
    }
    boolean settled =
        redemption.status() == RewardRedeemed.Status.PENDING
            && rule.decision() != Rewards.Decision.LEAVE
            && settle(redemption, rule.decision() == Rewards.Decision.ACCEPT, channel);
    // The reply of a rejection speaks of a refund, so it waits for there to be one.
    if (settled || rule.decision() != Rewards.Decision.REJECT) {
      Map<String, String> extras =
          Map.of(
              "reward", redemption.rewardTitle(),
              "cost", Long.toString(redemption.cost()),
              "input", redemption.input());
      List<String> arguments = Words.of(redemption.input());
      Announcer.say(
          rule.reply(),
          new TemplateContext(
              variables,
              channel,
              redemption,
              rule.reward(),
              redemption.redeemer(),
              arguments,
              extras));
    }
  }

  /** Each change of status is an event, our own included, and they can come in either order. */
  private static boolean isFirstNews(RewardRedeemed redemption, Channel channel) {
    String key = "redemption:" + redemption.redemptionId();
    return channel
        .memory()
        .update(key, String.class, REMEMBERED, first -> first.orElse(redemption.id()))
        .equals(redemption.id());
  }

  private static boolean settle(RewardRedeemed redemption, boolean accept, Channel channel) {
    if (!channel.can(Permission.MANAGE_REWARDS)) {
      return unsettled(redemption, "the channel has not allowed managing rewards", channel);
    }
    try {
      channel.controls().settle(redemption, accept);
    } catch (ApiException.Refused | ApiException.NeedsReconnect e) {
      return unsettled(redemption, e.reason(), channel);
    } catch (ApiException.TryLater e) {
      // Once the calls are paused, more tries would only hold up the channel's moderation.
      throw e.retryAfter().isPresent()
          ? new ParkEventException("the redemption was not settled: " + e.getMessage())
          : e;
    }
    channel.note(
        accept ? "reward-accepted" : "reward-rejected", Map.of("reward", redemption.rewardTitle()));
    return true;
  }

  private static boolean unsettled(RewardRedeemed redemption, String why, Channel channel) {
    channel.note("reward-unsettled", Map.of("reward", redemption.rewardTitle(), "why", why));
    return false;
  }
}
