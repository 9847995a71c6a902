package dev.kickstand.local.playground;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import java.util.List;

/** What the playground reaches for inside a simulator, which each has in its own way. */
sealed interface SimulatorControls {
  static SimulatorControls of(Simulator simulator) {
    return switch (simulator.platform()) {
      case KICK -> new OfKick((KickSimulator) simulator);
      case TWITCH -> new OfTwitch((TwitchSimulator) simulator);
    };
  }

  String tipEvent();

  List<String> deletedMessages();

  /** How many bans and timeouts stand. */
  int bans();

  /** How many of them deliver. */
  long subscriptions(ChannelId channel);

  void dropSubscriptions(ChannelId channel);

  /** The refresh token still works. */
  void expireToken(User account);

  void revokeTokens(User account);

  /** Kick deletes the subscriptions that it gives up on. */
  record OfKick(KickSimulator kick) implements SimulatorControls {
    @Override
    public String tipEvent() {
      return "kicks";
    }

    @Override
    public List<String> deletedMessages() {
      return kick.chat().deletedMessageIds();
    }

    @Override
    public int bans() {
      return kick.chat().bans().size();
    }

    @Override
    public long subscriptions(ChannelId channel) {
      return kick.subscriptions().of(channel).size();
    }

    @Override
    public void dropSubscriptions(ChannelId channel) {
      kick.subscriptions().drop(channel);
    }

    @Override
    public void expireToken(User account) {
      kick.grants().expire(account);
    }

    @Override
    public void revokeTokens(User account) {
      kick.grants().revoke(account);
    }
  }

  /** Twitch keeps listing them, as failed. */
  record OfTwitch(TwitchSimulator twitch) implements SimulatorControls {
    @Override
    public String tipEvent() {
      return "cheer";
    }

    @Override
    public List<String> deletedMessages() {
      return twitch.chat().deleted();
    }

    @Override
    public int bans() {
      return twitch.chat().bans().size();
    }

    @Override
    public long subscriptions(ChannelId channel) {
      return twitch.eventSub().all().stream()
          .filter(each -> each.delivers() && each.condition().containsValue(channel.userId()))
          .count();
    }

    @Override
    public void dropSubscriptions(ChannelId channel) {
      twitch
          .eventSub()
          .mark(
              each -> each.condition().containsValue(channel.userId()),
              "notification_failures_exceeded");
    }

    @Override
    public void expireToken(User account) {
      twitch.grants().expireAccessTokens(account);
    }

    @Override
    public void revokeTokens(User account) {
      twitch.grants().invalidateTokens(account);
    }
  }
}
