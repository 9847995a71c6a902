package dev.kickstand.local.targets;

import dev.kickstand.Platform;
import dev.kickstand.api.Tokens;
import dev.kickstand.local.CommandException;
import dev.kickstand.oauth.AccountConnector;
import dev.kickstand.oauth.ConnectResult;
import dev.kickstand.platform.AccountRole;

/** Tokens from the device flow, on their way into a stack. */
public record DeviceFlowTokens(Platform platform, AccountRole role, Tokens tokens) {
  /** Admits the account as the callback would, and says how that went. */
  public String connect(AccountConnector connector) {
    ConnectResult result = connector.connect(platform, role, tokens);
    String who =
        platform.key() + ":" + result.account().id() + " (" + result.account().login() + ")";
    if (result instanceof ConnectResult.NotAllowed refused) {
      throw new CommandException(
          who + " is not in " + refused.setting() + ", so nothing was stored");
    }
    if (result instanceof ConnectResult.Streamer streamer) {
      return who
          + " is connected."
          + (streamer.unsubscribed() == null
              ? ""
              : " Some events do not flow yet: " + streamer.unsubscribed());
    }
    return who + " is connected as the bot.";
  }
}
