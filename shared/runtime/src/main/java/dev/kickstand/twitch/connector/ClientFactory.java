package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.PlatformSettings;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchOAuth;

/** Makes the clients of one invocation, each with the token that its job needs. */
record ClientFactory(ConnectorContext context) {
  TwitchClient ofApp() {
    return with(context.identity().appToken(Platform.TWITCH));
  }

  TwitchClient ofChannel(ChannelId channel) {
    // Another platform's token must never be sent to Twitch.
    if (channel.platform() != Platform.TWITCH) {
      throw new IllegalArgumentException(channel + " is not a Twitch channel");
    }
    return with(context.identity().channelToken(channel));
  }

  TwitchClient with(TokenSource token) {
    return builder().token(token).build();
  }

  TwitchOAuth oauth() {
    return builder()
        .appSecret(settings().clientSecret())
        .oauthOrigin(settings().oauthOrigin())
        .buildOAuth();
  }

  private TwitchClient.Builder builder() {
    PlatformSettings settings = settings();
    return TwitchClient.builder(settings.clientId())
        .transport(context.transport())
        .clock(context.clock())
        .apiOrigin(settings.apiOrigin());
  }

  PlatformSettings settings() {
    return TwitchConnector.settings(context.config());
  }
}
