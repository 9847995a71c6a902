package dev.kickstand.bot.twitch;

import static dev.kickstand.Platform.TWITCH;
import static dev.kickstand.bot.stock.PlatformFailures.explained;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.ChatCommand;
import java.time.Duration;

/** Twitch's own commands. On other platforms their names are free for custom ones. */
public final class TwitchFeature extends StockFeature {
  /** A clip covers 30 seconds, so a second one within that time would show the same moment. */
  private static final Duration ONE_CLIP = Duration.ofSeconds(30);

  private static final String RAIDS_ARE_LIMITED =
      "Raids are limited to 10 in 10 minutes on Twitch. Try again in a few minutes.";

  public TwitchFeature() {
    super("twitch", 800);
  }

  @Override
  public void register(App app) {

    app.command(
        shared("!schedule", "Tells when the next streams are")
            .onlyOn(TWITCH)
            .does(explained(ChannelFacts::schedule)));
    app.command(
        shared("!goal", "Shows how the channel's goals stand")
            .aliases("!goals")
            .onlyOn(TWITCH, "channel:read:goals")
            .does(explained(ChannelFacts::goals)));
    app.command(
        ChatCommand.named("!clip", "Clips the last 30 seconds")
            .onlyOn(TWITCH, "clips:edit")
            .cooldown(ONE_CLIP)
            .does(explained(StreamActions::clip)));
    app.command(
        ChatCommand.named("!marker", "Marks this moment in the recording")
            .onlyOn(TWITCH, "channel:manage:broadcast")
            .role(Role.MODERATOR)
            .does(explained(StreamActions::marker)));
    app.command(
        ChatCommand.named("!raid", "Starts or cancels a raid")
            .onlyOn(TWITCH, "channel:manage:raids")
            .role(Role.BROADCASTER)
            .does(explained(StreamActions::raid, call -> RAIDS_ARE_LIMITED)));
    app.command(
        shared("!poll", "Shows the poll, which moderators can start and end")
            .onlyOn(TWITCH, "channel:manage:polls")
            .does(explained(PollCommand::run)));
    app.command(
        shared("!prediction", "Shows the prediction, which moderators can run")
            .onlyOn(TWITCH, "channel:manage:predictions")
            .does(explained(PredictionCommand::run)));
  }
}
