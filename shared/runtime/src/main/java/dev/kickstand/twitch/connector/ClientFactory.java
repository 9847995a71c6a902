package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.PlatformSettings;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.oauth.OAuthServer;

/** Makes the clients of one invocation, each with the token that its job needs. */
record ClientFactory(ConnectorContext access) {
  TwitchClient ofApp() {
    return with(access.appToken(Platform.TWITCH));
  }

  TwitchClient ofChannel(ChannelId channel) {
    // Another platform's token must never be sent to Twitch.
    if (channel.platform() != Platform.TWITCH) {
      throw new IllegalArgumentException(channel + " is not a Twitch channel");
    }
    return with(access.channelToken(channel));
  }

  TwitchClient with(TokenSource token) {
    PlatformSettings settings = settings();
    return TwitchClient.builder(settings.clientId())
        .transport(access.transport())
        .clock(access.clock())
        .apiOrigin(settings.apiOrigin())
        .token(token)
        .build();
  }

  OAuthServer oauth() {
    PlatformSettings settings = settings();
    return new OAuthServer(
        access.transport(), settings.oauthOrigin(), settings.clientId(), settings.clientSecret());
  }

  PlatformSettings settings() {
    return TwitchConnector.settings(access.config());
  }
}
