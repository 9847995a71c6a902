package dev.kickstand.twitch.connector;

import static dev.kickstand.http.NotFound.unless404;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.ApiRequest;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.handler.Controls.StreamInfo;
import dev.kickstand.handler.Controls.Supporter;
import dev.kickstand.http.Limits;
import dev.kickstand.json.Json;
import dev.kickstand.twitch.TwitchBits;
import dev.kickstand.twitch.TwitchChannels;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchModeration;
import dev.kickstand.twitch.TwitchRedemptions;
import dev.kickstand.twitch.TwitchStreams;
import dev.kickstand.twitch.TwitchUsers;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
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
  public Optional<Profile> profile(String name) {
    TwitchClient twitch = clients.ofApp();
    return twitch.users().byLogin(name).map(account -> profile(account, twitch));
  }

  /** Twitch tells of subscriptions only to the channel that has them. */
  @Override
  public Optional<Long> count(Audience which, User streamer) {
    if (which == Audience.FOLLOWERS) {
      return Optional.of(asOwner().channels().followerCount(streamer.id()));
    }
    if (!streamer.id().equals(owner)) {
      return Optional.empty();
    }
    ApiRequest subscriptions =
        ApiRequest.get("/helix/subscriptions").query("broadcaster_id", owner).query("first", 1);
    JsonNode count =
        Json.WIRE
            .treeOrMissing(asOwner().call(subscriptions).body())
            .path(which == Audience.SUBSCRIBERS ? "total" : "points");
    return count.isNumber() ? Optional.of(count.asLong()) : Optional.empty();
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

  private static Profile profile(TwitchUsers.Profile account, TwitchClient twitch) {
    User user = UserMapper.user(account);
    Optional<TwitchStreams.Live> stream = twitch.streams().ofUser(user.id());
    if (stream.isPresent()) {
      TwitchStreams.Live live = stream.get();
      StreamInfo info = new StreamInfo(true, live.startedAt(), live.title(), live.gameName());
      return new Profile(user, info, live.viewerCount(), live.tags(), account.createdAt());
    }
    Optional<TwitchChannels.Details> last = twitch.channels().byId(user.id());
    return new Profile(
        user,
        new StreamInfo(
            false,
            null,
            last.map(TwitchChannels.Details::title).orElse(""),
            last.map(TwitchChannels.Details::gameName).orElse("")),
        0,
        last.map(TwitchChannels.Details::tags).orElse(List.of()),
        account.createdAt());
  }

  private TwitchClient asOwner() {
    return clients.ofChannel(new ChannelId(Platform.TWITCH, owner));
  }
}
