package dev.kickstand.twitch.connector;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.platform.RewardApi;
import dev.kickstand.twitch.TwitchRewards;
import java.util.List;
import java.util.Set;

/** One channel's rewards. Only affiliates and partners have any. */
record TwitchRewardApi(String owner, ClientFactory clients) implements RewardApi {
  @Override
  public List<Reward> list() {
    Set<String> ours =
        rewards().manageable(owner).stream().map(TwitchRewards.Reward::id).collect(toSet());
    return rewards().list(owner).stream()
        .map(
            each ->
                new Reward(
                    each.id(),
                    new Details(
                        each.title(),
                        each.cost(),
                        each.prompt(),
                        each.isUserInputRequired(),
                        each.shouldRedemptionsSkipRequestQueue(),
                        each.isEnabled()),
                    ours.contains(each.id())))
        .toList();
  }

  @Override
  public String create(Details details) {
    return rewards().create(owner, details.title(), details.cost(), changes(details)).id();
  }

  @Override
  public void update(String id, Details details) {
    rewards().update(owner, id, changes(details));
  }

  @Override
  public void delete(String id) {
    rewards().delete(owner, id);
  }

  @Override
  public boolean isOurs(Reward reward) {
    return reward.listedAsOurs();
  }

  @Override
  public int longestTitle() {
    return 45;
  }

  private static TwitchRewards.Changes changes(Details details) {
    return TwitchRewards.Changes.NONE
        .title(details.title())
        .cost(details.cost())
        .prompt(details.description())
        .userInputRequired(details.needsInput())
        .skipsQueue(details.skipsQueue())
        .enabled(details.enabled());
  }

  private TwitchRewards rewards() {
    return clients.ofChannel(new ChannelId(Platform.TWITCH, owner)).rewards();
  }
}
