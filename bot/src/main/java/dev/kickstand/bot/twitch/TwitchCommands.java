package dev.kickstand.bot.twitch;

import static dev.kickstand.bot.command.PlatformFailures.explained;

import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.CommandCall;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.twitch.TwitchClient;
import java.time.Duration;
import java.util.List;

/** Twitch's own commands. On other platforms their names are free for custom ones. */
public final class TwitchCommands {
  private static final Cooldown SHARED = new Cooldown(5, 0, true);
  private static final Cooldown PERSONAL = new Cooldown(0, 5, true);

  /** A clip covers 30 seconds, so a second one within that time would show the same moment. */
  private static final Cooldown ONE_CLIP = new Cooldown(30, 0, true);

  private static final String RAIDS_ARE_LIMITED =
      "Raids are limited to 10 in 10 minutes on Twitch. Try again in a few minutes.";

  private static final Duration BUDGET = Duration.ofSeconds(2);

  private TwitchCommands() {}

  public static List<BuiltIn> all() {
    return List.of(
        named(
                "!followage",
                "Tells how long you or someone else has followed",
                "moderator:read:followers")
            .cooldown(PERSONAL)
            .does(explained(ChannelFacts::followAge)),
        named("!schedule", "Tells when the next streams are")
            .cooldown(SHARED)
            .does(explained(ChannelFacts::schedule)),
        named("!goal", "Shows how the channel's goals stand", "channel:read:goals")
            .aliases("!goals")
            .cooldown(SHARED)
            .does(explained(ChannelFacts::goals)),
        named("!clip", "Clips the last 30 seconds", "clips:edit")
            .cooldown(ONE_CLIP)
            .does(explained(StreamActions::clip)),
        named("!marker", "Marks this moment in the recording", "channel:manage:broadcast")
            .level(Level.MODERATOR)
            .does(explained(StreamActions::marker)),
        named("!raid", "Starts or cancels a raid", "channel:manage:raids")
            .level(Level.BROADCASTER)
            .does(explained(StreamActions::raid, call -> RAIDS_ARE_LIMITED)),
        named("!poll", "Shows the poll, which moderators can start and end", "channel:manage:polls")
            .cooldown(SHARED)
            .does(explained(PollCommand::run)),
        named(
                "!prediction",
                "Shows the prediction, which moderators can run",
                "channel:manage:predictions")
            .cooldown(SHARED)
            .does(explained(PredictionCommand::run)));
  }

  private static BuiltIn.Builder named(String name, String description, String... scopes) {
    return BuiltIn.named(name, description).onlyOn(Platform.TWITCH, scopes);
  }

  /** The channel waits for these calls, so they share one short budget. */
  static TwitchClient client(CommandCall call) {
    return call.channel().twitch().within(Deadline.after(BUDGET));
  }
}
