package dev.kickstand.local.quirks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.local.cli.Deployment;
import dev.kickstand.local.dashboard.Owner;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.relay.RelayOptions;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeniedChannelsIT {
  private static final String DENIED = "DENIED_CHANNELS";

  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  @AfterEach
  void denyNobody() {
    stack.configure(DENIED, "");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void aDeniedChannelCannotConnectThoughEveryoneIsAllowed(Platform platform) {
    Streamer stranger = stack.stranger(platform);
    stack.configure(DENIED, "kick:someone, " + platform.key() + ":" + stranger.account().login());

    HttpResponse<String> page = stranger.signIn(AccountRole.STREAMER);

    assertThat(page.statusCode()).isEqualTo(403);
    assertThat(page.body()).contains(DENIED);
    assertThat(stranger.grant()).isEmpty();
  }

  @Test
  void aConnectedChannelIsShutOutAndComesBackWithItsSettings() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Streamer denied = owner.streamer();
    Streamer neighbour = stack.connect(Platform.TWITCH);
    denied.chat("moderator", Role.MODERATOR, "!addcom !hi Hello");
    stack.settle();
    stack
        .relays()
        .add(
            neighbour.id().toString(),
            denied.id().toString(),
            RelayOptions.DEFAULTS,
            anyone -> true);
    stack.configure(DENIED, denied.id().toString());

    denied.chat("!hi");
    neighbour.chat("hello");
    neighbour.chat("!ping");
    assertThat(neighbour.heard()).containsExactly("Pong!");
    assertThat(denied.heard()).containsExactly("Added !hi.");
    assertThat(owner.open("overview").text()).contains("Sign in");
    assertThat(owner.visitor().open("/commands/kick/" + denied.account().id()).status())
        .isEqualTo(404);
    assertThat(aws.run(folder, "status").output())
        .contains(
            "1 event of DENIED_CHANNELS",
            "so its events are ignored",
            "blocked: kick:" + denied.account().login() + " is in DENIED_CHANNELS");
    stack.run("reconciler");
    assertThat(denied.trigger("chat", "viewer", Role.VIEWER, "not even delivered")).isEmpty();
    assertThat(aws.run(folder, "doctor").out()).doesNotContain("Nothing has been subscribed to");

    stack.configure(DENIED, "");
    stack.run("reconciler");
    denied.chat("!hi");
    assertThat(denied.heard()).endsWith("Hello");
  }

  @Test
  void aMalformedEntryIsNamedAndStopsNobodysEvents() {
    Streamer streamer = stack.connect(Platform.KICK);
    stack.configure(DENIED, "no-platform");

    streamer.chat("!ping");

    assertThat(streamer.heard()).containsExactly("Pong!");
    assertThat(aws.run(folder, "doctor").out())
        .contains("FAULT    DENIED_CHANNELS holds 'no-platform'");
  }
}
