package dev.kickstand.bot.twitch;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.BadCommandException;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.CommandCall;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.command.PlatformLimits;
import java.util.List;
import java.util.function.Consumer;

/** Twitch's own commands. On other platforms their names are free for custom ones. */
public final class TwitchCommands {
  private static final Cooldown SHARED = new Cooldown(5, 0, true);
  private static final Cooldown PERSONAL = new Cooldown(0, 5, true);

  /** A clip covers 30 seconds, so a second one within that time would show the same moment. */
  private static final Cooldown ONE_CLIP = new Cooldown(30, 0, true);

  private TwitchCommands() {}

  public static List<BuiltIn> all() {
    return List.of(
        named(
                "!followage",
                "Tells how long you or someone else has followed",
                "moderator:read:followers")
            .cooldown(PERSONAL)
            .does(checked(ChannelFacts::followAge)),
        named("!schedule", "Tells when the next streams are")
            .cooldown(SHARED)
            .does(checked(ChannelFacts::schedule)),
        named("!goal", "Shows how the channel's goals stand", "channel:read:goals")
            .aliases("!goals")
            .cooldown(SHARED)
            .does(checked(ChannelFacts::goals)),
        named("!clip", "Clips the last 30 seconds", "clips:edit")
            .cooldown(ONE_CLIP)
            .does(checked(StreamActions::clip)),
        named("!marker", "Marks this moment in the recording", "channel:manage:broadcast")
            .level(Level.MODERATOR)
            .does(checked(StreamActions::marker)),
        named("!raid", "Starts or cancels a raid", "channel:manage:raids")
            .level(Level.BROADCASTER)
            .does(checked(StreamActions::raid)),
        named("!poll", "Shows the poll, which moderators can start and end", "channel:manage:polls")
            .cooldown(SHARED)
            .does(checked(PollCommand::run)),
        named(
                "!prediction",
                "Shows the prediction, which moderators can run",
                "channel:manage:predictions")
            .cooldown(SHARED)
            .does(checked(PredictionCommand::run)));
  }

  private static BuiltIn.Builder named(String name, String description, String... scopes) {
    return BuiltIn.named(name, description).onlyOn(Platform.TWITCH, scopes);
  }

  private static Consumer<CommandCall> checked(Consumer<CommandCall> action) {
    return call -> {
      try {
        PlatformLimits.explained(action).accept(call);
      } catch (ApiException.TryLater e) {
        // These belong to their moment. A retry would be too late, and hold up the channel.
        throw new BadCommandException("Twitch is not answering just now.");
      }
    };
  }
}
