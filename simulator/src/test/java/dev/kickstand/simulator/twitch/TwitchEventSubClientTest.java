package dev.kickstand.simulator.twitch;

import static dev.kickstand.simulator.twitch.Waits.eventually;
import static dev.kickstand.simulator.twitch.Waits.next;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.twitch.TwitchChatMessage;
import dev.kickstand.twitch.TwitchEventSubClient;
import dev.kickstand.twitch.TwitchSocketOptions;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.java_websocket.WebSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TwitchEventSubClientTest implements TwitchEventSubClient.Listener {
  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  private final EventSubServer server = new EventSubServer(() -> fixture.twitch);
  private final TwitchSocketOptions options =
      TwitchSocketOptions.DEFAULTS.address(server.address()).clock(fixture.clock);
  private final BlockingQueue<String> sessions = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> disconnects = new LinkedBlockingQueue<>();
  private final BlockingQueue<TwitchEventSubClient.Message> messages = new LinkedBlockingQueue<>();
  private volatile String type = TwitchChatMessage.TYPE;
  private TwitchEventSubClient client;
  private String session;

  @Override
  public void onSession(String id) {
    fixture
        .asStreamer()
        .subscriptions()
        .createOnSocket(
            type,
            "1",
            Map.of("broadcaster_user_id", TwitchFixture.ID, "user_id", TwitchFixture.ID),
            id);
    sessions.add(id);
  }

  @Override
  public void onNotification(TwitchEventSubClient.Message message) {
    if (message.payload().contains("throw")) {
      throw new IllegalStateException("on purpose");
    }
    messages.add(message);
  }

  @Override
  public void onRevocation(TwitchEventSubClient.Message message) {
    messages.add(message);
  }

  @Override
  public void onDisconnect(String reason) {
    disconnects.add(reason);
  }

  @BeforeEach
  void connect() {
    client = TwitchEventSubClient.connect(this, options);
    session = sessions.remove();
  }

  @AfterEach
  void close() {
    client.close();
    server.close();
  }

  private void chat(String text) {
    fixture.twitch.trigger(fixture.event("chat", "viewer", text));
  }

  private String nextText() {
    return ((TwitchChatMessage) next(messages).event().orElseThrow()).message().text();
  }

  private void assertNewSession() {
    assertThat(next(sessions)).isNotEqualTo(session).isEqualTo(client.sessionId());
    chat("back");
    assertThat(nextText()).isEqualTo("back");
  }

  @Test
  void eventsComeTypedAndInOrderThoughTheListenerThrows() {
    List.of("héllo 🎉", "throw", "last").forEach(this::chat);

    assertThat(List.of(nextText(), nextText())).containsExactly("héllo 🎉", "last");
  }

  @Test
  void aRepeatedMessageAndOneThatIsNotJsonAreSkipped() {
    String frame =
        """
        {"metadata": {"message_id": "%s", "message_type": "notification", "message_timestamp": "2026-01-02T03:04:05Z"},
         "payload": {"subscription": {"type": "not.invented"}, "event": {}}}
        """;
    List.of(frame.formatted("a"), frame.formatted("a"), "<", frame.formatted("b"))
        .forEach(server.socket(session)::send);

    TwitchEventSubClient.Message first = next(messages);

    assertThat(List.of(first.id(), next(messages).id())).containsExactly("a", "b");
    assertThat(first.sentAt()).isEqualTo("2026-01-02T03:04:05Z");
    assertThat(first.event()).isEmpty();
  }

  @Test
  void aRevocationSaysWhy() {
    fixture.twitch.eventSub().revoke(each -> true, "authorization_revoked");

    TwitchEventSubClient.Message revocation = next(messages);

    assertThat(revocation.subscription().status()).isEqualTo("authorization_revoked");
    assertThat(revocation.event()).isEmpty();
  }

  @Test
  void aMoveKeepsTheSubscriptionsAndWhatArrivesMeanwhile() {
    WebSocket old = server.socket(session);
    server.duringMove = () -> chat("during");

    server.askToMove(session, "session=" + session);
    eventually().until(old::isClosed);
    chat("after");

    assertThat(List.of(nextText(), nextText())).containsExactly("during", "after");
    assertThat(sessions).isEmpty();
    assertThat(disconnects).isEmpty();
  }

  @Test
  void aMoveThatFailsEndsInANewSession() {
    server.askToMove(session, "session=unknown");

    assertThat(next(disconnects)).contains("could not be moved");
    assertNewSession();
  }

  @Test
  void aClosedSocketIsReplacedThoughTheFirstTryFails() {
    server.refusals.set(1);
    server.socket(session).close(4000);

    assertThat(next(disconnects)).contains("4000");
    assertThat(next(disconnects)).contains("no welcome");
    fixture.clock.advance(Duration.ofSeconds(1));
    assertNewSession();
  }

  @Test
  void aSocketWithoutKeepalivesIsReplaced() {
    server.mute(session);
    // A keepalive that was on its way starts the wait again.
    eventually()
        .until(
            () -> {
              if (disconnects.isEmpty()) {
                fixture.clock.advance(Duration.ofMinutes(16));
              }
              return !disconnects.isEmpty();
            });

    assertThat(next(disconnects)).contains("keepalive");
    assertNewSession();
  }

  @Test
  void closingEndsTheSubscriptions() {
    client.close();

    eventually()
        .until(() -> fixture.twitch.eventSub().all().stream().noneMatch(Subscription::delivers));
    assertThat(disconnects).isEmpty();
  }

  @Test
  void aFirstTryThatFailsIsThrownAndLeavesNoConnection() {
    server.refusals.set(1);
    assertThatThrownBy(() -> TwitchEventSubClient.connect(this, options))
        .isInstanceOf(ApiException.TryLater.class);

    type = "not.invented";
    assertThatThrownBy(() -> TwitchEventSubClient.connect(this, options))
        .isInstanceOf(ApiException.Refused.class);

    eventually().until(() -> server.getConnections().size() == 1);
    assertThatThrownBy(() -> options.address(URI.create("http://127.0.0.1")))
        .hasMessageContaining("wss://");
  }
}
