package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.handler.Controls.StreamInfo;
import dev.kickstand.handler.Controls.Supporter;
import dev.kickstand.http.Limits;
import dev.kickstand.kick.KickCategories;
import dev.kickstand.kick.KickCategory;
import dev.kickstand.kick.KickChannels;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickLeaderboard;
import dev.kickstand.kick.KickModeration;
import dev.kickstand.kick.KickRedemptions;
import java.time.Duration;
import java.time.Period;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One channel's controls. Public facts are read with the app token, which needs no scope. */
record KickControls(long owner, ClientFactory clients) implements Controls {
  private static final int MAX_MATCHES = 100;

  @Override
  public void deleteMessage(String messageId) {
    asOwner().moderation().deleteMessage(messageId);
  }

  @Override
  public void timeout(String userId, Duration length, String reason) {
    Duration atLeast = Collections.max(List.of(length, Duration.ofMinutes(1)));
    Duration allowed = Collections.min(List.of(atLeast, KickModeration.LONGEST_TIMEOUT));
    asOwner().moderation().timeout(owner, ClientFactory.number(userId), allowed, shortened(reason));
  }

  @Override
  public void ban(String userId, String reason) {
    asOwner().moderation().banPermanently(owner, ClientFactory.number(userId), shortened(reason));
  }

  @Override
  public void unban(String userId) {
    asOwner().moderation().unban(owner, ClientFactory.number(userId));
  }

  @Override
  public Optional<User> findUser(String name) {
    return new KickDirectory(clients).named(name.strip().replaceFirst("^@", ""));
  }

  @Override
  public StreamInfo stream() {
    return clients
        .ofApp()
        .channels()
        .byId(owner)
        .map(KickControls::info)
        .orElse(new StreamInfo(false, null, "", ""));
  }

  @Override
  public Optional<Profile> profile(String name) {
    KickDirectory directory = new KickDirectory(clients);
    return directory
        .channelNamed(name)
        .map(
            channel ->
                new Profile(
                    directory.owner(channel),
                    info(channel),
                    channel.stream().viewerCount(),
                    channel.stream().customTags(),
                    null));
  }

  /** Kick's API has no followers and no points. */
  @Override
  public Optional<Long> count(Audience which, User streamer) {
    return which == Audience.SUBSCRIBERS
        ? clients
            .ofApp()
            .channels()
            .byId(ClientFactory.number(streamer.id()))
            .map(KickChannels.Details::activeSubscribersCount)
        : Optional.empty();
  }

  @Override
  public void setTitle(String title) {
    asOwner().channels().setTitle(title);
  }

  @Override
  public List<Category> searchCategories(String query) {
    return query.isBlank()
        ? List.of()
        : matches(query.strip()).stream()
            .map(each -> new Category(Long.toString(each.id()), each.name(), each.thumbnail()))
            .toList();
  }

  @Override
  public void setCategory(Category category) {
    asOwner().channels().setCategory(ClientFactory.number(category.id()));
  }

  @Override
  public Optional<List<Supporter>> topSupporters(Period period, int count) {
    KickLeaderboard.Standings standings =
        asOwner().leaderboard().top(Math.min(count, KickLeaderboard.MAX_PLACES));
    List<KickLeaderboard.Place> places =
        switch (period) {
          case WEEK -> standings.week();
          case MONTH -> standings.month();
          case LIFETIME -> standings.lifetime();
        };
    return Optional.of(
        places.stream()
            .sorted(Comparator.comparingInt(KickLeaderboard.Place::rank))
            .map(place -> new Supporter(place.username(), place.giftedAmount()))
            .toList());
  }

  @Override
  public void settle(RewardRedeemed redemption, boolean accept) {
    KickRedemptions redemptions = asOwner().redemptions();
    List<String> ids = List.of(redemption.redemptionId());
    for (KickRedemptions.Failure failure :
        accept ? redemptions.accept(ids) : redemptions.reject(ids)) {
      if (!failure.reason().equals("NOT_PENDING")) {
        String hint =
            failure.reason().equals("NOT_OWNED")
                ? " (only the app that made a reward can settle it)"
                : "";
        throw new ApiException.Refused("settling a redemption", 200, failure.reason() + hint);
      }
    }
  }

  /** The old search takes a word of any length. Its successor steps in once Kick withdraws it. */
  @SuppressWarnings("deprecation")
  private List<KickCategory> matches(String query) {
    KickCategories categories = clients.ofApp().categories();
    try {
      return categories.search(query).limit(MAX_MATCHES).toList();
    } catch (ApiException.Refused e) {
      if (e.status() != 404 && e.status() != 410) {
        throw e;
      }
      int length = query.codePointCount(0, query.length());
      return length < 3 || length > 100
          ? List.of()
          : categories.named(query).limit(MAX_MATCHES).toList();
    }
  }

  private KickClient asOwner() {
    return clients.ofChannel(ChannelId.kick(owner));
  }

  private static StreamInfo info(KickChannels.Details channel) {
    boolean live = channel.stream().isLive();
    KickCategory category = channel.category();
    return new StreamInfo(
        live,
        live ? channel.stream().startTime() : null,
        channel.streamTitle(),
        category == null ? "" : category.name());
  }

  /** A long reason must not save anyone from their timeout. */
  private static String shortened(String reason) {
    return Limits.cut(reason, KickModeration.MAX_REASON);
  }
}
