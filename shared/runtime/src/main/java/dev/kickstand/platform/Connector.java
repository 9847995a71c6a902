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
  VerificationResult receive(Delivery delivery, ConnectorContext context);

  /** Absent where deliveries are signed with a secret of ours. */
  default Optional<SigningKeyApi> signingKey(ConnectorContext context) {
    return Optional.empty();
  }

  OAuthApi oauth(ConnectorContext context);

  SubscriptionApi subscriptions(ConnectorContext context);

  ChatApi chat(ConnectorContext context);

  ChannelDirectory directory(ConnectorContext context);

  Controls controls(User owner, ConnectorContext context);

  StreamApi stream(User owner, ConnectorContext context);

  RewardApi rewards(User owner, ConnectorContext context);
}
