package dev.kickstand.simulator.kick;

import dev.kickstand.ChannelId;
import dev.kickstand.simulator.Store;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** The app's event subscriptions, to inspect and to meddle with behind its back. */
public final class Subscriptions {
  private final Store<KickState> store;
  private final Clock clock;

  /**
   * A subscription.
   *
   * @param silent whether it is listed but delivers nothing
   */
  public record Subscription(
      String id, ChannelId channel, String type, Instant createdAt, boolean silent) {}

  Subscriptions(Store<KickState> store, Clock clock) {
    this.store = store;
    this.clock = clock;
  }

  public List<Subscription> all() {
    return store.apply(state -> List.copyOf(state.subscriptions));
  }

  public List<Subscription> of(ChannelId channel) {
    return all().stream().filter(each -> each.channel().equals(channel)).toList();
  }

  /** Adds one for any channel and type, as another deployment of the same app might. */
  public Subscription add(ChannelId channel, String type) {
    Subscription added =
        new Subscription(Ulids.at(clock.instant()), channel, type, clock.instant(), false);
    store.change(state -> state.subscriptions.add(added));
    return added;
  }

  /** Doubles each of the channel's subscriptions, so that every event arrives twice. */
  public void duplicate(ChannelId channel) {
    of(channel).forEach(each -> add(channel, each.type()));
  }

  /** Drops the channel's subscriptions, as Kick does after a day of failed deliveries. */
  public void drop(ChannelId channel) {
    store.change(state -> state.subscriptions.removeIf(each -> each.channel().equals(channel)));
  }

  public void drop(ChannelId channel, String type) {
    store.change(
        state ->
            state.subscriptions.removeIf(
                each -> each.channel().equals(channel) && each.type().equals(type)));
  }

  /** The channel's present subscriptions stay listed, and deliver nothing. */
  public void silence(ChannelId channel) {
    store.change(
        state ->
            state.subscriptions.replaceAll(
                each ->
                    each.channel().equals(channel)
                        ? new Subscription(each.id(), channel, each.type(), each.createdAt(), true)
                        : each));
  }
}
