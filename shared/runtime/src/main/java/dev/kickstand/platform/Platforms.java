package dev.kickstand.platform;

import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.config.ConfigException;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Controls;
import dev.kickstand.http.CallPolicy;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The connectors, bound to one invocation. */
public record Platforms(Map<Platform, Connector> connectors, ConnectorContext context) {

  /** The same connectors, calling under a policy. */
  public Platforms under(CallPolicy policy) {
    return new Platforms(connectors, context.through(context.transport().under(policy)));
  }

  /** The same connectors, with this deadline in place of the invocation's. */
  public Platforms within(Deadline deadline) {
    return new Platforms(connectors, context.through(context.transport().within(deadline)));
  }

  public StackIdentity identity() {
    return context.identity();
  }

  /** The platforms that this release can talk to, on or off. */
  public Set<Platform> known() {
    return EnumSet.copyOf(connectors.keySet());
  }

  /** Those that the operator has given credentials. */
  public List<Platform> on() {
    return known().stream().filter(this::isOn).toList();
  }

  public boolean isOn(Platform platform) {
    return connectors.containsKey(platform) && connector(platform).isOn(context.config());
  }

  public EventCatalog catalog(Platform platform) {
    return connector(platform).catalog();
  }

  public AppRequirements requirements(Platform platform, App app) {
    return new AppRequirements(app, platform, catalog(platform));
  }

  public VerificationResult receive(Platform platform, Delivery delivery) {
    return connector(platform).receive(delivery, context);
  }

  public Optional<SigningKeyApi> signingKey(Platform platform) {
    return connector(platform).signingKey(context);
  }

  public OAuthApi oauth(Platform platform) {
    return connector(platform).oauth(context);
  }

  public SubscriptionApi subscriptions(Platform platform) {
    return connector(platform).subscriptions(context);
  }

  public ChatApi chat(Platform platform) {
    return connector(platform).chat(context);
  }

  public ChannelDirectory directory(Platform platform) {
    return connector(platform).directory(context);
  }

  public Controls controls(Platform platform, User owner) {
    return connector(platform).controls(owner, context);
  }

  public StreamApi stream(Platform platform, User owner) {
    return connector(platform).stream(owner, context);
  }

  public RewardApi rewards(Platform platform, User owner) {
    return connector(platform).rewards(owner, context);
  }

  private Connector connector(Platform platform) {
    Connector connector = connectors.get(platform);
    if (connector == null) {
      throw new ConfigException(platform.title() + " is not supported by this release");
    }
    return connector;
  }
}
