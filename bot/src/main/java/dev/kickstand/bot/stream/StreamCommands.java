package dev.kickstand.bot.stream;

import static dev.kickstand.bot.stock.PlatformFailures.platformOf;

import dev.kickstand.bot.stock.ChannelLinks;
import dev.kickstand.bot.stock.PlatformFailures;
import dev.kickstand.bot.stock.StreamLookup;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Permission;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** {@code !uptime}, {@code !title}, {@code !game} and {@code !so}. */
final class StreamCommands {
  private StreamCommands() {}

  static void uptime(CommandContext call) {
    Controls.StreamInfo stream = stream(call);
    String streamer = Words.nameOf(call.channel().owner());
    Instant start = stream.startedAt();
    if (!stream.live()) {
      call.reply(streamer + " is offline.");
    } else if (start == null) {
      call.reply(streamer + " is live, but " + platformOf(call) + " does not say since when.");
    } else {
      Duration uptime = Duration.between(start, call.channel().now());
      call.reply(streamer + " has been live for " + Durations.describe(uptime) + ".");
    }
  }

  static void title(CommandContext call) {
    if (!isEdit(call)) {
      show(call, "title", stream(call).title());
      return;
    }
    String title = call.plainTextFrom(0);
    editor(call.channel()).setTitle(title);
    call.reply("The title is now: " + title);
  }

  static void category(CommandContext call) {
    if (!isEdit(call)) {
      show(call, "category", stream(call).category());
      return;
    }
    call.reply("The category is now: " + setCategory(call.channel(), call.plainTextFrom(0)));
  }

  static void shoutOut(CommandContext call) {
    String name = Words.withoutMention(call.argument(0));
    if (name.isEmpty()) {
      throw call.usage("NAME");
    }
    Controls.Profile profile =
        call.channel()
            .controls()
            .profile(name)
            .orElseThrow(
                () -> new BadInputException(platformOf(call) + " has nobody called " + name + "."));
    String category = profile.stream().category();
    String link =
        ChannelLinks.of(call.channel().id().platform(), profile.owner().login())
            .map(" "::concat)
            .orElse("");
    String doing = profile.stream().live() ? ", who is live in " : ", who was last in ";
    call.say(
        "Go and follow "
            + Words.nameOf(profile.owner())
            + (category.isBlank() ? "" : doing + category)
            + "!"
            + link);
  }

  /** Returns the name of the one that it found. */
  static String setCategory(Channel channel, String wanted) {
    Controls controls = editor(channel);
    List<Controls.Category> found = controls.searchCategories(wanted);
    // A search for "Rust" may put "Rusty Lake" first.
    Controls.Category best =
        found.stream()
            .filter(each -> Words.fold(each.name()).equals(Words.fold(wanted)))
            .findFirst()
            .or(() -> found.stream().findFirst())
            .orElseThrow(() -> new BadInputException("No category matches " + wanted + "."));
    controls.setCategory(best);
    return best.name();
  }

  private static boolean isEdit(CommandContext call) {
    return call.isFromModerator() && !call.arguments().isEmpty();
  }

  static Controls editor(Channel channel) {
    if (!channel.can(Permission.EDIT_STREAM)) {
      throw new BadInputException(
          "I may not edit the stream until the streamer connects again and allows it.");
    }
    return channel.controls();
  }

  private static void show(CommandContext call, String what, String value) {
    call.reply(
        value.isBlank()
            ? platformOf(call) + " shows no " + what + " for this channel."
            : "The " + what + " is: " + value);
  }

  private static Controls.StreamInfo stream(CommandContext call) {
    return StreamLookup.once(call.channel()).orElseThrow(() -> PlatformFailures.notAnswering(call));
  }
}
