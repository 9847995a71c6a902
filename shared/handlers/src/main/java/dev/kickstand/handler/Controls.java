package dev.kickstand.handler;

import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What can be read and changed in a channel on any platform. Calls go out at once, and throw {@link
 * ApiException} when they fail. Kickstand implements it.
 *
 * <p>The channel's next events wait meanwhile, so prefer {@link Effects} for the first four. The
 * others get about two seconds, and fail at once while the platform keeps failing them. {@link
 * #stream} is cached for five seconds, and an account that {@link #findUser} found for a minute.
 */
public interface Controls {
  /** Does nothing if the message is already gone. */
  void deleteMessage(String messageId);

  /** Rounds up to the platform's unit, a minute on Kick, and stops at its longest timeout. */
  void timeout(String userId, Duration length, String reason);

  /** Bans for good. */
  void ban(String userId, String reason);

  /** Lifts a ban or a timeout. */
  void unban(String userId);

  /**
   * Finds an account by the name that people type, with or without {@code @}. A display name in
   * another script is found if the event mentions it, or if one chatter of the last day has it.
   */
  Optional<User> findUser(String name);

  StreamInfo stream();

  /** Any channel of this platform, by its owner's name. It is cached for half a minute. */
  default Optional<Profile> profile(String name) {
    return Optional.empty();
  }

  /** Absent where the platform does not tell us. It is cached for half a minute. */
  default Optional<Long> count(Audience which, User streamer) {
    return Optional.empty();
  }

  void setTitle(String title);

  /** The platform's matches, in its order. */
  List<Category> searchCategories(String query);

  void setCategory(Category category);

  /** Those who gave the most, best first. Absent where the platform has no such list. */
  Optional<List<Supporter>> topSupporters(Period period, int count);

  /** Accepts or rejects a pending redemption. Does nothing if it is settled already. */
  void settle(RewardRedeemed redemption, boolean accept);

  /**
   * The stream as the platform reports it now. The texts are empty where it reports none.
   *
   * @param startedAt null while offline, and where the platform does not say
   */
  record StreamInfo(boolean live, @Nullable Instant startedAt, String title, String category) {}

  /**
   * What anyone can see of a channel.
   *
   * @param createdAt null where the platform does not say
   */
  record Profile(
      User owner,
      StreamInfo stream,
      long viewers,
      List<String> tags,
      @Nullable Instant createdAt) {}

  /** What a channel's size is counted in. */
  enum Audience {
    FOLLOWERS,
    SUBSCRIBERS,
    SUBSCRIBER_POINTS
  }

  /** A game or topic. */
  record Category(String id, String name, String thumbnail) {}

  /** A place on the leaderboard. */
  record Supporter(String name, long amount) {}

  /** The span of a leaderboard. */
  enum Period {
    WEEK,
    MONTH,
    LIFETIME
  }
}
