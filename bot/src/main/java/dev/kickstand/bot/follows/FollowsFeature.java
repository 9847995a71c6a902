package dev.kickstand.bot.follows;

import static dev.kickstand.bot.stock.PlatformFailures.explained;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Followed;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import dev.kickstand.twitch.TwitchChannels;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code !followage}. Twitch can be asked. Kick cannot, so its follows are noted as they come. */
public final class FollowsFeature extends StockFeature {
  private static final String TWITCH_SCOPE = "moderator:read:followers";

  public FollowsFeature() {
    super("follows", 250);
  }

  @Override
  public void register(App app) {
    app.on(
            Followed.class,
            "kickstand.follows",
            (follow, channel) -> isOnKick(channel),
            FollowsFeature::remember)
        .batched((follow, channel) -> List.of(key(follow.follower())))
        .wantsScopes(Platform.TWITCH, TWITCH_SCOPE);
    app.command(
        personal("!followage", "Tells how long you or someone else has followed")
            .does(explained(FollowsFeature::answer)));
    app.variable(
        Variable.of("followage", "how long they have followed", FollowsFeature::ageOrUnknown));
  }

  /** Kick tells of no unfollow, so a second follow is a new start. */
  private static void remember(Followed follow, Channel channel) {
    channel.memory().update(key(follow.follower()), Instant.class, earlier -> follow.at());
  }

  private static void answer(CommandContext call) {
    Channel channel = call.channel();
    User user = call.arguments().isEmpty() ? call.line().sender() : call.userAt(0);
    String name = Words.nameOf(user);
    if (user.id().equals(channel.owner().id())) {
      call.reply(name + " is the streamer.");
    } else if (!isOnKick(channel) && !channel.hasScope(TWITCH_SCOPE)) {
      call.reply("I may not read the followers until the streamer connects again and allows it.");
    } else {
      String otherwise =
          isOnKick(channel)
              ? "I have not seen " + name + " follow, and Kick does not tell of earlier follows."
              : name + " does not follow this channel.";
      call.reply(
          age(user, channel).map(age -> name + " has followed for " + age + ".").orElse(otherwise));
    }
  }

  private static String ageOrUnknown(VariableContext use) {
    try {
      return age(use.user(), use.channel()).orElse("unknown");
    } catch (ApiException e) {
      use.channel().note("command-failed", Map.of("command", use.messageName(), "why", e.reason()));
      return "unknown";
    }
  }

  private static Optional<String> age(User user, Channel channel) {
    Optional<Instant> since =
        isOnKick(channel)
            ? channel.memory().get(key(user), Instant.class)
            : channel
                .twitch()
                .within(Deadline.after(Duration.ofSeconds(2)))
                .channels()
                .follower(channel.owner().id(), user.id())
                .map(TwitchChannels.Follower::followedAt);
    return since.map(start -> Durations.age(start, channel.now()));
  }

  private static boolean isOnKick(Channel channel) {
    return channel.id().platform() == Platform.KICK;
  }

  private static String key(User follower) {
    return "kickstand.followed:" + follower.id();
  }
}
