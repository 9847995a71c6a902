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
  public static KickClient client(ChannelId channel, ConnectorContext access) {
    return new ClientFactory(access).ofChannel(channel);
  }

  /** Why this machine cannot fetch Kick's signing key. It stores nothing. */
  public static Optional<String> signingKeyProblem(ConnectorContext access) {
    return new KickConnector(KeyHistoryStore.NONE).signingKey(access).flatMap(SigningKeyApi::fetch);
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
  public VerificationResult receive(Delivery delivery, ConnectorContext access) {
    return new KickSigningKey(keys.get(), access).receive(delivery);
  }

  @Override
  public Optional<SigningKeyApi> signingKey(ConnectorContext access) {
    return Optional.of(new KickSigningKey(keys.get(), access));
  }

  @Override
  public OAuthApi oauth(ConnectorContext access) {
    return new KickOAuthApi(new ClientFactory(access));
  }

  @Override
  public SubscriptionApi subscriptions(ConnectorContext access) {
    return new KickSubscriptionApi(new ClientFactory(access));
  }

  @Override
  public ChatApi chat(ConnectorContext access) {
    return new KickChatApi(access, false);
  }

  @Override
  public ChannelDirectory directory(ConnectorContext access) {
    return new KickDirectory(new ClientFactory(access));
  }

  @Override
  public Controls controls(User owner, ConnectorContext access) {
    return new KickControls(ClientFactory.number(owner.id()), new ClientFactory(access));
  }

  @Override
  public StreamApi stream(User owner, ConnectorContext access) {
    return new KickStreamApi(ClientFactory.number(owner.id()), new ClientFactory(access));
  }
}
