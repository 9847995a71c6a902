package dev.kickstand.dashboard.page;

import dev.kickstand.Platform;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.oauth.Session;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.Platforms;
import java.net.URI;
import java.util.List;

/** Where a person goes to sign in. */
public record SignInLinks(Platforms platforms) {
  public List<Platform> platformsOn() {
    return platforms.on();
  }

  public URI signIn(Platform platform) {
    return AuthorizeEndpoint.address(
        platforms.identity().publicUrl(), platform, AccountRole.STREAMER);
  }

  /** It only asks who the account is, and connects no channel. */
  public URI moderatorSignIn(Platform platform) {
    return AuthorizeEndpoint.moderatorAddress(platforms.identity().publicUrl(), platform);
  }

  /** To link the session's channel to one on this platform. */
  public URI link(Platform platform, Session session) {
    return AuthorizeEndpoint.linkAddress(platforms.identity().publicUrl(), platform, session);
  }
}
