package dev.kickstand.testkit;

import dev.kickstand.Platform;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Origin;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.Raided;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one channel's events, each with a new id and the channel's present time. */
public final class TestEvents {
  private final ChannelState state;
  private int made;

  TestEvents(ChannelState state) {
    this.state = state;
  }

  /** The account of this name: the same each time, and one that {@link Controls} can then find. */
  public User user(String name) {
    String id = Integer.toString(2000 + state.controls.users.size());
    return state.controls.know(new User(id, name.toLowerCase(Locale.ROOT), name));
  }

  public TestLine line(String text) {
    return new TestLine(this, state.owner).text(text);
  }

  public Followed follow(String name) {
    return new Followed(origin("follow"), user(name));
  }

  public Subscribed subscription(String name) {
    return new Subscribed(origin("subscription"), user(name));
  }

  public SubscriptionRenewed renewal(String name, int months) {
    return new SubscriptionRenewed(origin("renewal"), user(name), months);
  }

  /** A batch of gifts, from nobody known if the gifter is null. */
  public SubscriptionsGifted gifts(@Nullable String gifter, String... recipients) {
    List<User> users = Stream.of(recipients).map(this::user).toList();
    return new SubscriptionsGifted(origin("gifts"), unlessAnonymous(gifter), users.size(), users);
  }

  /** KICKs or Bits, from nobody known if the sender is null. */
  public Tipped tip(@Nullable String sender, long amount, String message) {
    String currency = state.id.platform() == Platform.KICK ? "KICKs" : "Bits";
    return new Tipped(origin("tip"), unlessAnonymous(sender), amount, currency, message);
  }

  /** A pending redemption. */
  public RewardRedeemed redemption(String name, String reward, String input) {
    Origin origin = origin("redemption");
    return new RewardRedeemed(
        origin,
        origin.id(),
        "reward:" + reward,
        reward,
        100,
        user(name),
        input,
        RewardRedeemed.Status.PENDING);
  }

  public Raided raid(String name, int viewers) {
    return new Raided(origin("raid"), user(name), viewers);
  }

  public StreamStarted streamStart(String title) {
    return new StreamStarted(origin("stream-start"), state.now, title);
  }

  public StreamEnded streamEnd() {
    return new StreamEnded(origin("stream-end"));
  }

  /** An event of one of the platform's own types. */
  public OtherEvent other(String type, String json) {
    return new OtherEvent(new Origin(type + "-" + ++made, state.id, state.now, type, json));
  }

  /** An origin for an event that you construct yourself. */
  public Origin origin(String type) {
    return other(type, "{}").origin();
  }

  private @Nullable User unlessAnonymous(@Nullable String name) {
    return name == null ? null : user(name);
  }
}
