package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.kick.KickRewards;
import dev.kickstand.platform.RewardApi;
import java.util.List;

/** One channel's rewards. */
record KickRewardApi(long owner, ClientFactory clients) implements RewardApi {
  @Override
  public List<Reward> list() {
    return rewards().list().stream()
        .map(
            each ->
                new Reward(
                    each.id(),
                    new Details(
                        each.title(),
                        each.cost(),
                        each.description(),
                        each.isUserInputRequired(),
                        each.shouldRedemptionsSkipRequestQueue(),
                        each.isEnabled()),
                    false))
        .toList();
  }

  @Override
  public String create(Details details) {
    return rewards().create(details.title(), details.cost(), changes(details)).id();
  }

  @Override
  public void update(String id, Details details) {
    rewards().update(id, changes(details));
  }

  @Override
  public void delete(String id) {
    rewards().delete(id);
  }

  /** Kick says so only by refusing a change, so the reward is given the cost that it has. */
  @Override
  public boolean isOurs(Reward reward) {
    try {
      rewards().update(reward.id(), KickRewards.Changes.NONE.cost(reward.details().cost()));
      return true;
    } catch (ApiException.Refused e) {
      if (e.status() == 403) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public int longestTitle() {
    return 50;
  }

  private static KickRewards.Changes changes(Details details) {
    return KickRewards.Changes.NONE
        .title(details.title())
        .cost(details.cost())
        .description(details.description())
        .userInputRequired(details.needsInput())
        .skipsQueue(details.skipsQueue())
        .enabled(details.enabled());
  }

  private KickRewards rewards() {
    return clients.ofChannel(ChannelId.kick(owner)).rewards();
  }
}
