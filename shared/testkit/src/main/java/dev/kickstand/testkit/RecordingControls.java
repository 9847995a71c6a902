package dev.kickstand.testkit;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.handler.Controls.StreamInfo;
import dev.kickstand.handler.Controls.Supporter;
import dev.kickstand.handler.Permission;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Answers as the test has set up, and records each change. */
record RecordingControls(ChannelState state, OutcomeRecorder recorder) implements Controls {
  @Override
  public void deleteMessage(String messageId) {
    change(Permission.DELETE_MESSAGES, new Action.Delete(messageId));
  }

  @Override
  public void timeout(String userId, Duration length, String reason) {
    change(Permission.BAN_USERS, new Action.Timeout(userId, length, reason));
  }

  @Override
  public void ban(String userId, String reason) {
    change(Permission.BAN_USERS, new Action.Ban(userId, reason));
  }

  @Override
  public void unban(String userId) {
    change(Permission.BAN_USERS, new Action.Unban(userId));
  }

  @Override
  public Optional<User> findUser(String name) {
    String login = name.strip().replaceFirst("^@", "").toLowerCase(Locale.ROOT);
    return Optional.ofNullable(call().users.get(login));
  }

  @Override
  public StreamInfo stream() {
    return call().stream;
  }

  @Override
  public Optional<Profile> profile(String name) {
    return findUser(name)
        .map(
            user -> {
              StreamInfo stream =
                  user.equals(state.owner)
                      ? state.controls.stream
                      : new StreamInfo(false, null, "", "");
              return state.controls.profiles.getOrDefault(
                  user.login(), new Profile(user, stream, 0, List.of(), null));
            });
  }

  @Override
  public Optional<Long> count(Audience which, User streamer) {
    return Optional.ofNullable(call().counts.get(which));
  }

  @Override
  public void setTitle(String title) {
    change(Permission.EDIT_STREAM, new Action.SetTitle(title));
    describe(title, state.controls.stream.category());
  }

  @Override
  public List<Category> searchCategories(String query) {
    String wanted = query.strip().toLowerCase(Locale.ROOT);
    return call().categories.stream()
        .filter(each -> !wanted.isEmpty() && each.name().toLowerCase(Locale.ROOT).contains(wanted))
        .toList();
  }

  @Override
  public void setCategory(Category category) {
    change(Permission.EDIT_STREAM, new Action.SetCategory(category.name()));
    describe(state.controls.stream.title(), category.name());
  }

  @Override
  public Optional<List<Supporter>> topSupporters(Period period, int count) {

    require(Permission.READ_LEADERBOARD);
    return Optional.of(
        call().supporters.getOrDefault(period, List.of()).stream().limit(count).toList());
  }

  @Override
  public void settle(RewardRedeemed redemption, boolean accept) {
    change(Permission.MANAGE_REWARDS, new Action.Settle(redemption.redemptionId(), accept));
  }

  private void describe(String title, String category) {
    StreamInfo old = state.controls.stream;
    state.controls.streamIs(new StreamInfo(old.live(), old.startedAt(), title, category));
  }

  private void change(Permission needed, Action action) {
    require(needed);
    call();
    recorder.actions.add(action);
  }

  private void require(Permission needed) {
    if (!state.granted.contains(needed)) {
      throw new ApiException.NeedsReconnect("the call", 403, needed + " was not granted");
    }
  }

  private TestControls call() {
    ApiException failure = state.controls.failures.poll();
    if (failure != null) {
      throw failure;
    }
    return state.controls;
  }
}
