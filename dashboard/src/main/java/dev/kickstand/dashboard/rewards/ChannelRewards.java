package dev.kickstand.dashboard.rewards;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.text.Words;
import dev.kickstand.cache.Lazy;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Setting;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.RewardApi;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The platform's rewards as one request sees them. The list is asked for at most once. */
final class ChannelRewards {
  /** Kick's list does not say who created a reward, so ours are remembered. */
  private static final Setting<Created> CREATED =
      new Setting<>("kickstand-created-rewards", Created.class, new Created(List.of()));

  private final PageContext context;
  private final RewardApi api;
  private final Lazy<Answer> answer;

  private record Created(List<String> ids) {}

  private record Answer(List<RewardApi.Reward> rewards, String problem) {}

  ChannelRewards(PageContext context, Platforms platforms) {
    this.context = context;
    this.api = platforms.rewards(context.platform(), context.channel().owner());
    this.answer = new Lazy<>(this::ask);
  }

  RewardApi api() {
    return api;
  }

  String site() {
    return context.platform().title();
  }

  /** Empty if the platform did not answer. */
  List<RewardApi.Reward> all() {
    return answer.get().rewards();
  }

  /** Why the platform did not answer, as a sentence. Empty if it did. */
  String problem() {
    return answer.get().problem();
  }

  Optional<RewardApi.Reward> withId(String id) {
    return all().stream().filter(each -> each.id().equals(id)).findFirst();
  }

  Optional<RewardApi.Reward> titled(String title) {
    return all().stream()
        .filter(each -> Words.fold(each.details().title().strip()).equals(Words.fold(title)))
        .findFirst();
  }

  /** A rule names its reward by either. */
  Optional<RewardApi.Reward> named(String idOrTitle) {
    return withId(idOrTitle).or(() -> titled(idOrTitle));
  }

  boolean isKnownAsOurs(RewardApi.Reward reward) {
    return reward.listedAsOurs() || context.settings().get(CREATED).ids().contains(reward.id());
  }

  /** Forgets those that the platform no longer has. */
  void rememberAsOurs(String id) {
    context
        .settings()
        .update(
            CREATED,
            old ->
                new Created(
                    Stream.concat(
                            old.ids().stream().filter(each -> withId(each).isPresent()),
                            Stream.of(id))
                        .distinct()
                        .toList()));
  }

  /** A failed call, as a sentence. */
  String describe(ApiException failure) {
    if (failure instanceof ApiException.NeedsReconnect) {
      return site()
          + " does not let Kickstand manage your rewards. Reconnect, and allow all that is asked.";
    }
    return TextFormat.sentence(
        failure instanceof ApiException.Refused
            ? site() + " refused: " + failure.reason()
            : site() + " did not answer: " + Log.describe(failure));
  }

  private Answer ask() {
    try {
      return new Answer(api.list(), "");
    } catch (ApiException e) {
      return new Answer(List.of(), describe(e));
    }
  }
}
