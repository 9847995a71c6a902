package dev.kickstand.process;

import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.Event;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Controls.Category;
import dev.kickstand.handler.Controls.StreamInfo;
import dev.kickstand.handler.Controls.Supporter;
import dev.kickstand.platform.StreamApi;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The controls that a handler gets.
 *
 * @param beforeWaiting stores what the batch has decided so far, which must not wait for a platform
 */
record HandlerControls(Event event, ChannelBatch batch, HandlerCalls calls, Runnable beforeWaiting)
    implements Controls {
  @Override
  public void deleteMessage(String messageId) {
    direct().deleteMessage(messageId);
  }

  @Override
  public void timeout(String userId, Duration length, String reason) {
    direct().timeout(userId, length, reason);
  }

  @Override
  public void ban(String userId, String reason) {
    direct().ban(userId, reason);
  }

  @Override
  public void unban(String userId) {
    direct().unban(userId);
  }

  @Override
  public Optional<User> findUser(String typed) {
    String name = typed.strip().replaceFirst("^@", "");
    Platform platform = channel().id().platform();
    return calls
        .platforms()
        .catalog(platform)
        .mentioned(event, name)
        .or(
            () ->
                RecentChatters.isLocalized(name)
                    ? batch.chatters().named(name)
                    : calls
                        .cache()
                        .user(
                            platform,
                            name,
                            () -> ask("name look-ups", controls -> controls.findUser(name))));
  }

  @Override
  public StreamInfo stream() {
    return calls.cache().stream(channel().id(), () -> ask("stream reads", Controls::stream));
  }

  @Override
  public Optional<Profile> profile(String typed) {
    String name = typed.strip().replaceFirst("^@", "");
    return calls
        .cache()
        .profile(
            channel().id().platform(),
            name,
            () -> ask("channel look-ups", controls -> controls.profile(name)));
  }

  @Override
  public Optional<Long> count(Audience which, User streamer) {
    return calls
        .cache()
        .count(
            channel().id(),
            which,
            streamer,
            () -> ask("audience counts", controls -> controls.count(which, streamer)));
  }

  @Override
  public void setTitle(String title) {
    editStream(controls -> controls.setTitle(title));
    calls.lastKnown().note(channel().id(), StreamApi.Details.ofTitle(title));
  }

  @Override
  public List<Category> searchCategories(String query) {
    return ask("category searches", controls -> controls.searchCategories(query));
  }

  @Override
  public void setCategory(Category category) {
    editStream(controls -> controls.setCategory(category));
    calls.lastKnown().note(channel().id(), StreamApi.Details.ofCategory(category));
  }

  @Override
  public Optional<List<Supporter>> topSupporters(Period period, int count) {
    return ask("leaderboard reads", controls -> controls.topSupporters(period, count));
  }

  @Override
  public void settle(RewardRedeemed redemption, boolean accept) {
    tell("settling redemptions", controls -> controls.settle(redemption, accept));
  }

  private ChannelRecord channel() {
    return batch.channel();
  }

  private Controls direct() {
    beforeWaiting.run();
    return calls.platforms().controls(channel().id().platform(), channel().owner());
  }

  private void editStream(Consumer<Controls> edit) {
    calls.cache().forgetStream(channel().id());
    tell("stream edits", edit);
  }

  private void tell(String operation, Consumer<Controls> call) {
    Boolean unused =
        ask(
            operation,
            controls -> {
              call.accept(controls);
              return true;
            });
  }

  private <T> T ask(String operation, Function<Controls, T> call) {
    return calls.call(channel(), operation, beforeWaiting, call);
  }
}
