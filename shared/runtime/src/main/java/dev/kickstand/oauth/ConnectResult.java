package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.platform.AppRequirements;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of tokens that an account has just granted. */
public sealed interface ConnectResult {
  User account();

  /** The tokens were revoked, and nothing was stored. */
  record NotAllowed(User account, String setting) implements ConnectResult {}

  /** The bot account is connected. */
  record Bot(User account) implements ConnectResult {}

  /**
   * A channel is connected.
   *
   * @param unsubscribed why some events do not flow yet, or null if all do
   */
  record Streamer(
      User account,
      ChannelId channel,
      List<AppRequirements.Shortfall> shortfalls,
      @Nullable String unsubscribed)
      implements ConnectResult {}
}
