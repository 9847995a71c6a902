package dev.kickstand.platform;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import java.util.Optional;

/** All that differs by platform. One instance lives as long as the process and is thread-safe. */
public interface Connector {
  Platform platform();

  /**
   * Whether the operator gave credentials. A platform without them is off.
   *
   * @throws ConfigException if one of the platform's settings is missing or malformed
   */
  boolean isOn(Config config);

  EventCatalog catalog();

  /** Checks a delivery's signature and says what it is. The caller checks its age. */
  VerificationResult receive(Delivery delivery, ConnectorContext access);

  /** Absent where deliveries are signed with a secret of ours. */
  default Optional<SigningKeyApi> signingKey(ConnectorContext access) {
    return Optional.empty();
  }

  OAuthApi oauth(ConnectorContext access);

  SubscriptionApi subscriptions(ConnectorContext access);

  ChatApi chat(ConnectorContext access);

  ChannelDirectory directory(ConnectorContext access);

  Controls controls(User owner, ConnectorContext access);

  StreamApi stream(User owner, ConnectorContext access);
}
