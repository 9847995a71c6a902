package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.local.status.ChannelStatus;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.platform.AccountRole;
import java.util.List;

/** Reports the channels in which the bot cannot post as usual. */
record SpeakerCheck(CheckContext context, Findings findings) {
  void run() {
    for (SpeakerChoice.State state : SpeakerChoice.State.values()) {
      List<ChannelStatus> channels =
          context.channels(
              each -> each.speaker().filter(status -> status.state() == state).isPresent());
      if (!channels.isEmpty()) {
        report(state, channels, " (" + channels.get(0).speaker().orElseThrow().reason() + ")");
      }
    }
  }

  private void report(SpeakerChoice.State state, List<ChannelStatus> channels, String reason) {
    boolean appsBot =
        context.platform() == Platform.KICK
            && context.status().bot().filter(bot -> bot.grant() != null).isEmpty();
    String refused =
        context.platform().title()
            + " refused lines from "
            + (appsBot ? "the app's bot" : "the bot account");
    String fix =
        appsBot
            ? "Create the app's bot in Kick's developer settings. If it exists, Kick is failing it: set KICK_BOT_ACCOUNT, and connect that account at "
                + context.status().connectUrl(AccountRole.BOT)
            : "Make the bot a moderator in that chat, and verify its e-mail address and phone number.";
    switch (state) {
      case POSTING_AS_STREAMER ->
          findings.warning(channels, refused + ", so it posts as the streamer" + reason, fix);
      case SILENT -> findings.fault(channels, refused + ", so it is silent" + reason, fix);
      case BANNED ->
          findings.fault(
              channels,
              "The bot is banned or timed out" + reason,
              "The streamer lifts that, or chooses on the dashboard to have it post as them.");
      case SLOW_MODE ->
          findings.warning(
              channels,
              "Lines have waited for slow mode within the last day" + reason,
              "Make the bot a moderator in that chat.");
    }
  }
}
