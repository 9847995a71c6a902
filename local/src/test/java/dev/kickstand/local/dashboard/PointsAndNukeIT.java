package dev.kickstand.local.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The two features that read recent chat, on the real tables and pages. */
class PointsAndNukeIT {
  private static final String PAGE = "setting-kickstand-points";

  @RegisterExtension static final TestStack stack = new TestStack();

  @ParameterizedTest
  @EnumSource(names = {"KICK", "TWITCH"})
  void aNukeRemovesWhatEarlierBatchesHadAndTheirCountsOutliveThem(Platform platform) {
    Streamer streamer = stack.connect(platform);
    streamer.chat("Ann", Role.VIEWER, "he dies | at the end");
    streamer.chat("Bob", Role.VIEWER, "hello");
    stack.settle();
    streamer.chat("Cy", Role.VIEWER, "HE DIES");
    streamer.chat("Mod", Role.MODERATOR, "!nuke he dies 2m");

    assertThat(streamer.heard())
        .containsExactly("Removing 2 messages from 2 viewers, with a timeout of 2 minutes.");
    assertThat(streamer.parked()).isEmpty();
    if (platform == Platform.KICK) {
      assertThat(stack.kick().chat().deletedMessageIds()).hasSize(2);
    }

    for (int minute = 0; minute < 5; minute++) {
      stack.clock.advance(Duration.ofMinutes(1));
      stack.run("ticker");
    }
    stack.clock.advance(RecentMessage.KEPT);
    assertThat(stack.stores().recentChat().since(streamer.id(), Instant.EPOCH)).isEmpty();
    assertThat(stack.stores().statistics().of(streamer.id()).viewerLines()).isEqualTo(4);
  }

  @Test
  void aStreamerImportsBalancesAndViewersEarnMoreAndSeeTheLeaderboard() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Streamer streamer = owner.streamer();
    String commands = "/commands/kick/" + streamer.id().userId();
    Visitor viewer = new Visitor(stack);
    assertThat(viewer.open(commands + "?show=leaderboard").status()).isEqualTo(404);

    Tab stale = owner.open(PAGE);
    assertThat(owner.open(PAGE).press("Turn on").text()).contains("Points are on.");
    assertThat(stale.press("Turn on").status()).isEqualTo(409);
    Tab refused = owner.open(PAGE).upload(PAGE, "<b>hello".getBytes(UTF_8));
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.text()).contains("Nothing was imported", "<b>hello");
    String file =
        IntStream.range(0, 40)
            .mapToObj(i -> "v" + i + "," + (i + 1))
            .collect(joining("\n", "name,points\nann,500\n", ""));
    assertThat(owner.open(PAGE).upload(PAGE, file.getBytes(UTF_8)).text())
        .contains("Imported the balances of 41 viewers.");
    Tab options = owner.open(PAGE).follow("Options");
    assertThat(options.set("minutes", "11").press("Save").beside("minutes"))
        .isEqualTo("This must be from 1 to 10.");
    options.set("minutes", "1").set("name", "<i>coins").press("Save");

    streamer.trigger("online", "", Role.VIEWER, "");
    streamer.chat("Ann", Role.VIEWER, "hello");
    for (int minute = 0; minute < 2; minute++) {
      stack.settle();
      stack.run("ticker");
      stack.settle();
      stack.clock.advance(Duration.ofMinutes(1));
    }
    streamer.chat("Ann", Role.VIEWER, "!points");

    assertThat(streamer.heard()).contains("Ann has 510 <i>coins.");
    Tab leaderboard = viewer.open(viewer.open(commands).link("Leaderboard").toString());
    assertThat(leaderboard.texts("h2")).containsExactly("Most <i>coins");
    assertThat(leaderboard.texts("tbody tr"))
        .hasSize(41)
        .startsWith("1 Ann 510 1 minute", "2 v39 40 0 minutes");
    assertThat(leaderboard.html().select("form")).isEmpty();
    assertThat(owner.open(PAGE + "?q=ANN").texts("tbody tr")).containsExactly("1 Ann 510 1 minute");
  }
}
