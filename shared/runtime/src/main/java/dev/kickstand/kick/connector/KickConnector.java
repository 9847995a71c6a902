package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.cache.Lazy;
import dev.kickstand.config.Config;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickSignatureVerifier;
import dev.kickstand.platform.Access;
import dev.kickstand.platform.Catalog;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Connector;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.Directory;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.SigningKeyApi;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Verdict;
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
  public static KickClient client(ChannelId channel, Access access) {
    return new Clients(access).ofChannel(channel);
  }

  /** Why this machine cannot fetch Kick's signing key. It stores nothing. */
  public static Optional<String> signingKeyProblem(Access access) {
    return new KickConnector(KeyHistoryStore.NONE).signingKey(access).flatMap(SigningKeyApi::fetch);
  }

  @Override
  public Platform platform() {
    return Platform.KICK;
  }

  @Override
  public boolean isOn(Config config) {
    return new KickSettings(config).isOn();
  }

  @Override
  public Catalog catalog() {
    return new KickCatalog();
  }

  @Override
  public Verdict receive(Delivery delivery, Access access) {
    return new KickSigningKey(keys.get(), access).receive(delivery);
  }

  @Override
  public Optional<SigningKeyApi> signingKey(Access access) {
    return Optional.of(new KickSigningKey(keys.get(), access));
  }

  @Override
  public OAuthApi oauth(Access access) {
    return new KickOAuth(access);
  }

  @Override
  public SubscriptionApi subscriptions(Access access) {
    return new KickSubscriptionApi(new Clients(access));
  }

  @Override
  public ChatApi chat(Access access) {
    return new KickChatApi(access, false);
  }

  @Override
  public Directory directory(Access access) {
    return new KickDirectory(new Clients(access));
  }

  @Override
  public Controls controls(User owner, Access access) {
    return new KickControls(Clients.number(owner.id()), new Clients(access));
  }

  @Override
  public StreamApi stream(User owner, Access access) {
    return new KickStreamApi(Clients.number(owner.id()), new Clients(access));
  }
}
