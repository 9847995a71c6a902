package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickOAuth;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.PlatformSettings;

/** Makes the clients of one invocation, each with the token that its job needs. */
record ClientFactory(ConnectorContext context) {

  KickClient ofApp() {
    return with(context.identity().appToken(Platform.KICK));
  }

  KickClient ofChannel(ChannelId channel) {
    return with(context.identity().channelToken(onKick(channel)));
  }

  KickClient with(TokenSource token) {
    return builder().token(token).build();
  }

  KickOAuth oauth() {
    PlatformSettings settings = KickConnector.settings(context.config());
    return builder().appCredentials(settings.clientId(), settings.clientSecret()).buildOAuth();
  }

  private KickClient.Builder builder() {
    PlatformSettings settings = KickConnector.settings(context.config());
    return KickClient.builder()
        .transport(context.transport())
        .apiOrigin(settings.apiOrigin())
        .oauthOrigin(settings.oauthOrigin());
  }

  /** Kickstand's ids are text, and Kick's are numbers. */
  static long number(String id) {
    if (!isNumber(id)) {
      throw new IllegalArgumentException("'" + id + "' is not a Kick id, which is a number");
    }
    return Long.parseLong(id);
  }

  static long number(ChannelId channel) {
    return number(onKick(channel).userId());
  }

  static boolean isNumber(String id) {
    return id.matches("[1-9]\\d{0,17}");
  }

  /** A Twitch channel's token must not be sent to Kick, where its id is a stranger's too. */
  private static ChannelId onKick(ChannelId channel) {
    if (channel.platform() != Platform.KICK) {
      throw new IllegalArgumentException(channel + " is not a Kick channel");
    }
    return channel;
  }
}
