package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.platform.Access;
import dev.kickstand.platform.Catalog;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Connector;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.Directory;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Verdict;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.oauth.DeviceFlow;
import java.util.Set;
import java.util.function.Function;

/** Twitch, as the rest of Kickstand sees it. Constructing one reads nothing. */
public final class TwitchConnector implements Connector {
  private final Function<Access, SubscriptionApi> subscriptions;

  /** With events by webhook. */
  public TwitchConnector() {
    this(TwitchSubscriptionApi::new);
  }

  /** With events that come some other way, as over a socket. */
  public TwitchConnector(Function<Access, SubscriptionApi> subscriptions) {
    this.subscriptions = subscriptions;
  }

  /** A client that calls with the channel's token, within the invocation's deadline. */
  public static TwitchClient client(ChannelId channel, Access access) {
    return new Clients(access).ofChannel(channel);
  }

  /** The same, with the app token. */
  public static TwitchClient appClient(Access access) {
    return new Clients(access).ofApp();
  }

  /** Asks for consent without a browser's redirect. */
  public static DeviceFlow deviceFlow(Set<String> scopes, Access access) {
    return DeviceFlow.start(new Clients(access).oauth(), scopes);
  }

  @Override
  public Platform platform() {
    return Platform.TWITCH;
  }

  @Override
  public boolean isOn(Config config) {
    return new TwitchSettings(config).isOn();
  }

  @Override
  public Catalog catalog() {
    return new TwitchCatalog();
  }

  @Override
  public Verdict receive(Delivery delivery, Access access) {
    return new Receiver(access).receive(delivery);
  }

  @Override
  public OAuthApi oauth(Access access) {
    return new TwitchOAuth(new Clients(access));
  }

  @Override
  public SubscriptionApi subscriptions(Access access) {
    return subscriptions.apply(access);
  }

  @Override
  public ChatApi chat(Access access) {
    return new TwitchChatApi(access, false);
  }

  @Override
  public Directory directory(Access access) {
    return new TwitchDirectory(new Clients(access));
  }

  @Override
  public Controls controls(User owner, Access access) {
    return new TwitchControls(owner.id(), new Clients(access));
  }

  @Override
  public StreamApi stream(User owner, Access access) {
    return new TwitchStreamApi(owner.id(), new Clients(access));
  }
}
