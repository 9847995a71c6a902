package dev.kickstand.local.twitch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.EventSubType;
import dev.kickstand.handler.Permission;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.AppRequirements;
import dev.kickstand.platform.Topic;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Types that the catalog does not know, subscribed to as their handlers state. */
class EventSubTypesIT {
  private static final EventSubType HYPE_TRAIN =
      EventSubType.of("channel.hype_train.begin", "2").withScopes("channel:read:hype_train");
  private static final EventSubType SHIELD =
      EventSubType.of("channel.shield_mode.begin", "1")
          .withCondition("broadcaster_user_id", "moderator_user_id")
          .withScopes("moderator:read:shield_mode");

  @RegisterExtension static final TestStack stack = new TestStack(app());

  record HypeTrain(int level) {}

  private static App app() {
    App app = new App();
    app.on(
            HYPE_TRAIN,
            "hype",
            (event, channel) ->
                channel.say("Level " + event.origin().payload(HypeTrain.class).level()))
        .needs(Permission.CHAT);
    app.on(SHIELD, "shield", (event, channel) -> channel.say("Shields up")).needs(Permission.CHAT);
    return app;
  }

  @Test
  void aSecondVersionAndAModeratorsTypeReachTheirHandlers() {
    Streamer streamer = stack.connect(Platform.TWITCH);
    stack.connect(Platform.KICK);

    streamer.trigger("hype-train", "viewer", Role.VIEWER, "3");
    streamer.trigger("shield", "mod", Role.MODERATOR, null);

    assertThat(streamer.heard()).containsExactly("Level 3", "Shields up");
    assertThat(stack.run("reconciler").problems()).isEmpty();
    assertThat(stack.twitch().eventSub().all())
        .filteredOn(each -> each.condition().containsValue(streamer.id().userId()))
        .hasSize(2);
  }

  @Test
  void aTypeWaitsForItsScope() {
    AppRequirements needs = stack.platforms().requirements(Platform.TWITCH, stack.app());
    Set<String> granted = needs.scopes(AccountRole.STREAMER);
    granted.remove("moderator:read:shield_mode");

    assertThat(needs.topics(granted, handler -> true))
        .containsExactly(new Topic("channel.hype_train.begin", "2"));
    assertThat(needs.shortfalls(granted))
        .containsExactly(new AppRequirements.Shortfall("shield", true, SHIELD.scopes()));
  }
}
