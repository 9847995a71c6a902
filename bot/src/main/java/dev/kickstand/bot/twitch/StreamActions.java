package dev.kickstand.bot.twitch;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.twitch.TwitchClips;
import dev.kickstand.twitch.TwitchMarkers;
import dev.kickstand.twitch.TwitchRaids;
import java.time.Duration;
import java.util.function.Supplier;

/** {@code !clip}, {@code !marker} and {@code !raid}. */
final class StreamActions {
  private StreamActions() {}

  /** It does not wait for the clip, since that would hold up the channel's moderation. */
  static void clip(CommandContext call) {
    TwitchClips.Draft clip =
        whileLive(
            "There is no live stream to clip.",
            () -> CommandClient.of(call).clips().create(owner(call)));
    call.reply("The clip will be ready in a few seconds: " + clip.url());
  }

  static void marker(CommandContext call) {
    String description = Words.shortened(call.plainTextFrom(0), TwitchMarkers.MAX_DESCRIPTION);
    TwitchMarkers.Marker marker =
        whileLive(
            "A marker needs a live stream that is being recorded.",
            () -> CommandClient.of(call).markers().create(owner(call), description));
    call.reply(
        "Marked at " + Durations.describe(Duration.ofSeconds(marker.positionSeconds())) + ".");
  }

  static void raid(CommandContext call) {
    TwitchRaids raids = CommandClient.of(call).raids();
    if (call.arguments().size() != 1) {
      throw call.usage("NAME, or cancel");
    }
    // A channel that is really called so can be raided as @cancel.
    if (Words.fold(call.argument(0)).equals("cancel")) {
      call.reply(
          raids.cancel(owner(call)) ? "The raid is cancelled." : "No raid is counting down.");
      return;
    }
    User target = call.userAt(0);
    raids.start(owner(call), target.id());
    call.say(
        "We raid " + Words.nameOf(target) + " in 90 seconds: https://twitch.tv/" + target.login());
  }

  private static <T> T whileLive(String otherwise, Supplier<T> action) {
    try {
      return action.get();
    } catch (ApiException.Refused e) {
      throw e.status() == 404 ? new BadInputException(otherwise) : e;
    }
  }

  private static String owner(CommandContext call) {
    return call.channel().owner().id();
  }
}
