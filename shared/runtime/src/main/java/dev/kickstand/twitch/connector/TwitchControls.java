package dev.kickstand.twitch.connector;

import static dev.kickstand.http.NotFound.unless404;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.http.Limits;
import dev.kickstand.twitch.TwitchBits;
import dev.kickstand.twitch.TwitchChannels;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchModeration;
import dev.kickstand.twitch.TwitchRedemptions;
import dev.kickstand.twitch.TwitchStreams;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One channel's controls. The streamer is the moderator, so the bot account needs no rank. */
record TwitchControls(String owner, ClientFactory clients) implements Controls {
  private static final int MAX_MATCHES = 100;

  @Override
  public void deleteMessage(String messageId) {
    asOwner().moderation().deleteMessage(owner, owner, messageId);
  }

  @Override
  public void timeout(String userId, Duration length, String reason) {
    Duration atLeast = Collections.max(List.of(length, Duration.ofSeconds(1)));
    Duration allowed = Collections.min(List.of(atLeast, TwitchModeration.LONGEST_TIMEOUT));
    asOwner()
        .moderation()
        .timeout(owner, owner, userId, allowed, Limits.cut(reason, TwitchModeration.MAX_REASON));
  }

  @Override
  public void ban(String userId, String reason) {
    asOwner()
        .moderation()
        .banPermanently(owner, owner, userId, Limits.cut(reason, TwitchModeration.MAX_REASON));
  }

  @Override
  public void unban(String userId) {
    asOwner().moderation().unban(owner, owner, userId);
  }

  @Override
  public Optional<User> findUser(String name) {
    return new TwitchDirectory(clients).named(name.strip().replaceFirst("^@", ""));
  }

  /** The texts come from the channel, because the list of streams lags and flickers. */
  @Override
  public StreamInfo stream() {
    TwitchClient twitch = clients.ofApp();
    Optional<Instant> start = twitch.streams().ofUser(owner).map(TwitchStreams.Live::startedAt);
    Optional<TwitchChannels.Details> channel = twitch.channels().byId(owner);
    return new StreamInfo(
        start.isPresent(),
        start.orElse(null),
        channel.map(TwitchChannels.Details::title).orElse(""),
        channel.map(TwitchChannels.Details::gameName).orElse(""));
  }

  @Override
  public void setTitle(String title) {
    asOwner().channels().update(owner, TwitchChannels.Changes.NONE.title(title));
  }

  @Override
  public List<Category> searchCategories(String query) {
    return query.isBlank()
        ? List.of()
        : clients
            .ofApp()
            .categories()
            .search(query.strip())
            .limit(MAX_MATCHES)
            .map(each -> new Category(each.id(), each.name(), each.boxArtUrl()))
            .toList();
  }

  @Override
  public void setCategory(Category category) {
    asOwner().channels().update(owner, TwitchChannels.Changes.NONE.category(category.id()));
  }

  @Override
  public Optional<List<Supporter>> topSupporters(Period period, int count) {
    TwitchBits bits = asOwner().bits();
    int places = Math.min(count, TwitchBits.MAX_PLACES);
    Instant now = clients.context().clock().instant();
    Supplier<List<TwitchBits.Place>> leaderboard =
        () ->
            switch (period) {
              case WEEK -> bits.top(places, TwitchBits.Period.WEEK, now);
              case MONTH -> bits.top(places, TwitchBits.Period.MONTH, now);
              case LIFETIME -> bits.topOfAllTime(places);
            };
    return unless404(leaderboard)
        .map(
            top ->
                top.stream()
                    .map(
                        place -> new Supporter(UserMapper.user(place.user()).name(), place.score()))
                    .toList());
  }

  @Override
  public void settle(RewardRedeemed redemption, boolean accept) {
    TwitchRedemptions redemptions = asOwner().redemptions();
    List<String> ids = List.of(redemption.redemptionId());
    try {
      if (accept) {
        redemptions.fulfill(owner, redemption.rewardId(), ids);
      } else {
        redemptions.refund(owner, redemption.rewardId(), ids);
      }
    } catch (ApiException.Refused e) {
      throw e.status() == 403
          ? new ApiException.Refused(
              "settling a redemption",
              403,
              e.reason() + " (only the app that made a reward can settle it)")
          : e;
    }
  }

  private TwitchClient asOwner() {
    return clients.ofChannel(new ChannelId(Platform.TWITCH, owner));
  }
}
