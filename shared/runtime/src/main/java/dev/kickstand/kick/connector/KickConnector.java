package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.cache.Lazy;
import dev.kickstand.config.Config;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickSignatureVerifier;
import dev.kickstand.platform.ChannelDirectory;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Connector;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.PlatformSettings;
import dev.kickstand.platform.RewardApi;
import dev.kickstand.platform.SigningKeyApi;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.signing.KeyHistoryStore;
import dev.kickstand.signing.KeyRing;
import java.util.Optional;

/** Kick, as the rest of Kickstand sees it. Constructing one reads nothing. */
public final class KickConnector implements Connector {
  private final Lazy<KeyRing> keys;

  public KickConnector(KeyHistoryStore store) {
    keys = new Lazy<>(() -> new KeyRing(KickSignatureVerifier.bundledPem(), store));
  }

  /** A client that calls with the channel's token, within the invocation's deadline. */
  public static KickClient client(ChannelId channel, ConnectorContext context) {
    return new ClientFactory(context).ofChannel(channel);
  }

  /** Why this machine cannot fetch Kick's signing key. It stores nothing. */
  public static Optional<String> signingKeyProblem(ConnectorContext context) {
    return new KickConnector(KeyHistoryStore.NONE)
        .signingKey(context)
        .flatMap(SigningKeyApi::fetch);
  }

  static PlatformSettings settings(Config config) {
    return new PlatformSettings(
        Platform.KICK, config, KickClient.API_ORIGIN, KickClient.OAUTH_ORIGIN);
  }

  @Override
  public Platform platform() {
    return Platform.KICK;
  }

  @Override
  public boolean isOn(Config config) {
    return settings(config).isOn();
  }

  @Override
  public EventCatalog catalog() {
    return new KickCatalog();
  }

  @Override
  public VerificationResult receive(Delivery delivery, ConnectorContext context) {
    return new KickSigningKey(keys.get(), context).receive(delivery);
  }

  @Override
  public Optional<SigningKeyApi> signingKey(ConnectorContext context) {
    return Optional.of(new KickSigningKey(keys.get(), context));
  }

  @Override
  public OAuthApi oauth(ConnectorContext context) {
    return new KickOAuthApi(new ClientFactory(context));
  }

  @Override
  public SubscriptionApi subscriptions(ConnectorContext context) {
    return new KickSubscriptionApi(new ClientFactory(context));
  }

  @Override
  public ChatApi chat(ConnectorContext context) {
    return new KickChatApi(context, false);
  }

  @Override
  public ChannelDirectory directory(ConnectorContext context) {
    return new KickDirectory(new ClientFactory(context));
  }

  @Override
  public Controls controls(User owner, ConnectorContext context) {
    return new KickControls(ClientFactory.number(owner.id()), new ClientFactory(context));
  }

  @Override
  public StreamApi stream(User owner, ConnectorContext context) {
    return new KickStreamApi(ClientFactory.number(owner.id()), new ClientFactory(context));
  }

  @Override
  public RewardApi rewards(User owner, ConnectorContext context) {
    return new KickRewardApi(ClientFactory.number(owner.id()), new ClientFactory(context));
  }
}
