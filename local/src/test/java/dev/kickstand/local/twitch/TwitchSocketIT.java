package dev.kickstand.local.twitch;

import static dev.kickstand.local.harness.TestStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;
import dev.kickstand.local.dev.SocketWiring;
import dev.kickstand.local.eventsub.TwitchSockets;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.simulator.twitch.EventSubServer;
import dev.kickstand.simulator.twitch.Subscription;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stack as {@code dev --live} runs it without a public address. */
class TwitchSocketIT {
  private static final App app = app();
  private static final EventSubServer server =
      new EventSubServer(() -> TwitchSocketIT.stack.twitch());
  private static final TwitchSockets sockets = new TwitchSockets(server.address());

  @RegisterExtension static final TestStack stack = new TestStack(app).with(sockets.connector());

  private Streamer streamer;

  private static App app() {
    App app = new App();
    app.on(ChatMessage.class, "parrot", (line, channel) -> channel.say(line.text()))
        .needs(Permission.CHAT);
    app.on(Followed.class, "follow", (follow, channel) -> channel.say(follow.follower().login()));
    return app;
  }

  @BeforeAll
  static void feed() {
    // The sockets are never deployed, so no function's policy is theirs.
    sockets.deliverTo(new SocketWiring(stack.operator(), app).eventSubDestination());
  }

  @BeforeEach
  void connect() {

    streamer = stack.connect(Platform.TWITCH);
  }

  @AfterAll
  static void stop() {
    sockets.close();
    server.close();
  }

  @Test
  void eventsReachTheSameHandlersAndNoWebhookIsAskedFor() {
    assertThat(stack.run("reconciler").problems()).isEmpty();

    streamer.chat("héllo 🎉");
    streamer.trigger("follow", "ana", Role.VIEWER, null);

    hears("héllo 🎉", "ana");
    assertThat(stack.twitch().eventSub().all()).allMatch(each -> each.secret() == null);
    assertThat(streamer.record().coverage().working()).hasSize(2);
  }

  @Test
  void aClosedSocketIsReplacedThoughTheFirstTryFails() {
    server.refusals.set(1);

    String old = session();
    server.socket(old).close(4000);

    eventually()
        .until(() -> working().stream().filter(each -> !each.target().equals(old)).count() == 2);
    streamer.chat("back");

    hears("back");
    assertThat(server.refusals).hasValue(0);
  }

  @Test
  void aRevokedSubscriptionIsMadeAgain() {
    List<Subscription> before = working();

    stack.twitch().eventSub().revoke(before.get(0)::equals, "moderator_removed");

    eventually()
        .untilAsserted(() -> assertThat(working()).hasSize(2).doesNotContain(before.get(0)));
  }

  @Test
  void theSocketOfADisconnectedChannelIsClosed() {
    org.java_websocket.WebSocket socket = server.socket(session());

    stack.disconnector().disconnect(streamer.id());
    stack.run("reconciler");

    eventually().until(socket::isClosed);
    eventually().untilAsserted(() -> assertThat(working()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    ", , , wss://eventsub.wss.twitch.tv/ws",
    "https://stack.example, , , ",
    ", http://127.0.0.1:1, , ",
    ", http://127.0.0.1:1, ws://127.0.0.1:2, ws://127.0.0.1:2/ws",
    "https://stack.example, , ws://127.0.0.1:2, "
  })
  void socketsAreChosenOnlyWithoutAPublicAddress(
      String publicUrl, String api, String socket, URI chosen) {
    Map<String, String> settings =
        new HashMap<>(Map.of("TWITCH_CLIENT_ID", "id", "TWITCH_CLIENT_SECRET", "secret"));
    settings.put("PUBLIC_URL", publicUrl);
    settings.put("TWITCH_API_URL", api);
    settings.put(TwitchSockets.SETTING, socket);

    assertThat(TwitchSockets.address(Config.of(settings))).isEqualTo(Optional.ofNullable(chosen));
  }

  private void hears(String... lines) {
    eventually().until(() -> stack.posted(streamer.id()).size() >= lines.length);
    assertThat(streamer.heard()).containsExactly(lines);
  }

  private String session() {
    return working().get(0).target();
  }

  private List<Subscription> working() {
    return stack.twitch().eventSub().all().stream()
        .filter(each -> each.delivers() && each.owner().equals(streamer.id().userId()))
        .toList();
  }
}
