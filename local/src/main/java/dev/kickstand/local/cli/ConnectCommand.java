package dev.kickstand.local.cli;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Tokens;
import dev.kickstand.bot.Handlers;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.targets.DeviceFlowTokens;
import dev.kickstand.local.targets.Target;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.Platforms;
import dev.kickstand.twitch.TwitchDeviceFlow;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "connect", description = "Connects a Twitch account by a code, with no redirect.")
final class ConnectCommand extends StackCommand {
  @Parameters(paramLabel = "PLATFORM", description = "twitch. Kick connects in the browser only.")
  String platform = "";

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      description = "streamer, or bot for the account in TWITCH_BOT_ACCOUNT. Default: streamer.")
  AccountRole role = AccountRole.STREAMER;

  @Override
  public void run() {
    if (!Platform.named(platform).equals(Optional.of(Platform.TWITCH))) {
      throw new CommandException(
          "only twitch connects by a code, not '"
              + platform
              + "'; for Kick, open /oauth/kick/authorize in a browser");
    }
    Target target = target();
    TargetWiring wiring = new TargetWiring(target);
    Platforms platforms = wiring.platforms();
    if (!platforms.isOn(Platform.TWITCH)) {
      throw new CommandException(
          "Twitch is off in this stack: set TWITCH_CLIENT_ID and TWITCH_CLIENT_SECRET");
    }
    if (role == AccountRole.BOT
        && target.stack().accessPolicy().botAccount(Platform.TWITCH).isEmpty()) {
      throw new CommandException(
          "TWITCH_BOT_ACCOUNT is not set, so no account may connect as the bot");
    }
    TwitchDeviceFlow flow =
        TwitchConnector.deviceFlow(
            platforms.requirements(Platform.TWITCH, Handlers.app()).scopes(role),
            platforms.context());
    print("Open " + flow.verificationUri() + " and confirm the code " + flow.userCode());
    print(
        target.admit(
            new DeviceFlowTokens(Platform.TWITCH, role, awaitConsent(flow)), wiring.connector()));
  }

  private static Tokens awaitConsent(TwitchDeviceFlow flow) {
    try {
      return flow.await();
    } catch (ApiException.Refused e) {
      throw new CommandException("the code was declined or has expired (" + e.reason() + ")", e);
    }
  }
}
