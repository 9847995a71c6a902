package dev.kickstand.dashboard.dryrun;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.handler.Controls.StreamInfo;
import dev.kickstand.handler.Controls.Supporter;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Optional;

/** Asks the platform, and leaves out every change. */
record ReadOnlyControls(Controls real) implements Controls {
  /** For the platform's whole client, whose calls cannot be told apart. */
  static ApiException refusal() {
    return new ApiException.Refused(
        "a tried message", 403, "it makes no calls of its own to the platform");
  }

  @Override
  public Optional<User> findUser(String name) {
    return real.findUser(name);
  }

  @Override
  public StreamInfo stream() {
    return real.stream();
  }

  @Override
  public Optional<Profile> profile(String name) {
    return real.profile(name);
  }

  @Override
  public Optional<Long> count(Audience which, User streamer) {
    return real.count(which, streamer);
  }

  @Override
  public List<Category> searchCategories(String query) {
    return real.searchCategories(query);
  }

  @Override
  public Optional<List<Supporter>> topSupporters(Period period, int count) {
    return real.topSupporters(period, count);
  }

  @Override
  public void deleteMessage(String messageId) {}

  @Override
  public void timeout(String userId, Duration length, String reason) {}

  @Override
  public void ban(String userId, String reason) {}

  @Override
  public void unban(String userId) {}

  @Override
  public void setTitle(String title) {}

  @Override
  public void setCategory(Category category) {}

  @Override
  public void settle(RewardRedeemed redemption, boolean accept) {}
}
