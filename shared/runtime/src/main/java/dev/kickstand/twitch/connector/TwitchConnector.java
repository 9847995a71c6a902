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
import dev.kickstand.platform.RewardApi;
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
  public static TwitchClient client(ChannelId channel, ConnectorContext context) {
    return new ClientFactory(context).ofChannel(channel);
  }

  /** The same, with the app token. */
  public static TwitchClient appClient(ConnectorContext context) {
    return new ClientFactory(context).ofApp();
  }

  /** Asks for consent without a browser's redirect. */
  public static TwitchDeviceFlow deviceFlow(Set<String> scopes, ConnectorContext context) {
    return new ClientFactory(context).oauth().startDeviceFlow(scopes);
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
  public VerificationResult receive(Delivery delivery, ConnectorContext context) {
    return new WebhookVerifier(context).receive(delivery);
  }

  @Override
  public OAuthApi oauth(ConnectorContext context) {
    return new TwitchOAuthApi(new ClientFactory(context));
  }

  @Override
  public SubscriptionApi subscriptions(ConnectorContext context) {
    return subscriptions.apply(context);
  }

  @Override
  public ChatApi chat(ConnectorContext context) {
    return new TwitchChatApi(context, false);
  }

  @Override
  public ChannelDirectory directory(ConnectorContext context) {
    return new TwitchDirectory(new ClientFactory(context));
  }

  @Override
  public Controls controls(User owner, ConnectorContext context) {
    return new TwitchControls(owner.id(), new ClientFactory(context));
  }

  @Override
  public StreamApi stream(User owner, ConnectorContext context) {
    return new TwitchStreamApi(owner.id(), new ClientFactory(context));
  }

  @Override
  public RewardApi rewards(User owner, ConnectorContext context) {
    return new TwitchRewardApi(owner.id(), new ClientFactory(context));
  }
}
