package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.platform.ChannelDirectory;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Connector;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.PlatformSettings;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchDeviceFlow;
import java.util.Set;
import java.util.function.Function;

/** Twitch, as the rest of Kickstand sees it. Constructing one reads nothing. */
public final class TwitchConnector implements Connector {
  private final Function<ConnectorContext, SubscriptionApi> subscriptions;

  /** With events by webhook. */
  public TwitchConnector() {
    this(TwitchSubscriptionApi::new);
  }

  /** With events that come some other way, as over a socket. */
  public TwitchConnector(Function<ConnectorContext, SubscriptionApi> subscriptions) {
    this.subscriptions = subscriptions;
  }

  /** A client that calls with the channel's token, within the invocation's deadline. */
  public static TwitchClient client(ChannelId channel, ConnectorContext access) {
    return new ClientFactory(access).ofChannel(channel);
  }

  /** The same, with the app token. */
  public static TwitchClient appClient(ConnectorContext access) {
    return new ClientFactory(access).ofApp();
  }

  /** Asks for consent without a browser's redirect. */
  public static TwitchDeviceFlow deviceFlow(Set<String> scopes, ConnectorContext access) {
    return new ClientFactory(access).oauth().startDeviceFlow(scopes);
  }

  static PlatformSettings settings(Config config) {
    return new PlatformSettings(
        Platform.TWITCH, config, TwitchClient.API_ORIGIN, TwitchClient.OAUTH_ORIGIN);
  }

  @Override
  public Platform platform() {
    return Platform.TWITCH;
  }

  @Override
  public boolean isOn(Config config) {
    // Reading the labels names a malformed one at the start.
    return settings(config).isOn() && !SecretLabels.in(config).isEmpty();
  }

  @Override
  public EventCatalog catalog() {
    return new TwitchCatalog();
  }

  @Override
  public VerificationResult receive(Delivery delivery, ConnectorContext access) {
    return new WebhookVerifier(access).receive(delivery);
  }

  @Override
  public OAuthApi oauth(ConnectorContext access) {
    return new TwitchOAuthApi(new ClientFactory(access));
  }

  @Override
  public SubscriptionApi subscriptions(ConnectorContext access) {
    return subscriptions.apply(access);
  }

  @Override
  public ChatApi chat(ConnectorContext access) {
    return new TwitchChatApi(access, false);
  }

  @Override
  public ChannelDirectory directory(ConnectorContext access) {
    return new TwitchDirectory(new ClientFactory(access));
  }

  @Override
  public Controls controls(User owner, ConnectorContext access) {
    return new TwitchControls(owner.id(), new ClientFactory(access));
  }

  @Override
  public StreamApi stream(User owner, ConnectorContext access) {
    return new TwitchStreamApi(owner.id(), new ClientFactory(access));
  }
}
