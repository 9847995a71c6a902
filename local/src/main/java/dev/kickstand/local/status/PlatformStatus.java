package dev.kickstand.local.status;

import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.grant.Grant;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.platform.AccountRole;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One platform's part of a stack. */
public record PlatformStatus(
    Platform platform, boolean on, URI publicUrl, Optional<Bot> bot, List<ChannelStatus> channels) {
  /** The bot account that the settings name, and its grant if it has connected. */
  public record Bot(ChannelName name, @Nullable Grant grant) {
    /** Why lines are not posted under it, or soon will not be. */
    public Optional<String> trouble() {
      if (grant == null) {
        return Optional.of("has not connected");
      }
      return Optional.ofNullable(grant.problem())
          .map(why -> (grant.works() ? "is failing to refresh: " : "needs reconnect: ") + why);
    }
  }

  public URI connectUrl(AccountRole role) {
    return AuthorizeEndpoint.address(publicUrl, platform, role);
  }

  public URI webhookUrl() {
    return publicUrl.resolve("/webhooks/" + platform.key());
  }

  public URI redirectUrl() {
    return publicUrl.resolve("/oauth/" + platform.key() + "/callback");
  }

  public List<ChannelStatus> where(Predicate<ChannelStatus> test) {
    return channels.stream().filter(test).toList();
  }
}
