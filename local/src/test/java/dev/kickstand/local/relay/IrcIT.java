package dev.kickstand.local.relay;

import static dev.kickstand.local.harness.TestStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.local.dev.SocketWiring;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.irc.TwitchIrc;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.relay.RelayHealth;
import dev.kickstand.relay.RelayOptions;
import java.time.Duration;
import java.util.List;
import org.java_websocket.WebSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IrcIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Streamer source = stack.stranger(Platform.TWITCH);
  private final Streamer target = stack.connect(Platform.TWITCH);
  private final String login = source.account().login();
  private final IrcServer server = new IrcServer();
  private TwitchIrc irc;

  @BeforeEach
  void join() {
    Lines.relay(stack, "twitch:" + login, target, RelayOptions.DEFAULTS);
    irc = new SocketWiring(stack.operator(), stack.app()).irc(server.uri()).start();
    eventually().until(() -> readers().size() == 1);
  }

  @AfterEach
  void leave() {
    irc.close();
    server.close();
    stack.relays().endAll(target.id());
  }

  private List<WebSocket> readers() {
    return server.whoSent("JOIN #" + login);
  }

  private String line(String id, String moreTags, String text) {
    return "@display-name=Ann;id=%s;room-id=%s;tmi-sent-ts=%d;user-id=7%s :ann!ann@ann.tmi.twitch.tv PRIVMSG #%s :%s"
        .formatted(id + login, source.account().id(), stack.clock.millis(), moreTags, login, text);
  }

  /** The answer to a PING shows that all before it has been dealt with. */
  private void tell(String... lines) {
    String token = Ids.shortRandom();
    server.tell(login, lines);
    server.tell(login, "PING :" + token);
    eventually().until(() -> !server.whoSent("PONG :" + token).isEmpty());
  }

  @Test
  void aStrangersChatIsRelayedUntilAndAfterItConnects() {
    tell(
        line("1", "", "hello :) there"),
        line("1", "", "hello :) there"),
        "not IRC at all \u0000",
        line("2", "", "\u0001ACTION waves\u0001"),
        line(
            "3",
            ";reply-parent-msg-id=1;reply-parent-user-login=bob;reply-parent-display-name=Bob",
            "@Bob !rules"),
        line("4", ";source-room-id=99", "from a shared chat"),
        line("5", ";display-name=A\\sB\\:", "escaped"));
    assertThat(Lines.in(target))
        .containsExactly(
            "[TWITCH] Ann: hello :) there", "[TWITCH] Ann: waves", "[TWITCH] A B;: escaped");
    assertThat(Lines.status(target).health().detail()).contains("IRC");

    source.signIn(AccountRole.STREAMER);
    eventually().until(() -> readers().isEmpty());
    source.chat("by webhook");
    assertThat(Lines.in(target)).endsWith("[TWITCH] viewer: by webhook");
  }

  @ParameterizedTest
  @ValueSource(strings = {"asked", "closed", "silent"})
  void aConnectionThatEndsIsReplaced(String how) {
    WebSocket first = readers().get(0);
    switch (how) {
      case "asked" -> server.tell(login, ":tmi.twitch.tv RECONNECT");
      case "closed" -> first.close();
      default -> {
        stack.clock.advance(Duration.ofMinutes(2));
        eventually().until(() -> server.whoSent("PING :kickstand").contains(first));
        stack.clock.advance(Duration.ofMinutes(1));
      }
    }
    eventually().until(() -> readers().stream().anyMatch(reader -> !reader.equals(first)));

    tell(line("1", "", "back again"));

    assertThat(Lines.in(target)).containsExactly("[TWITCH] Ann: back again");
  }

  @Test
  void aSuspendedChannelIsNamedAndJoinedAgainLater() {
    tell(
        "@msg-id=msg_channel_suspended :tmi.twitch.tv NOTICE #"
            + login
            + " :This channel has been suspended.");
    assertThat(Lines.status(target).health().state()).isEqualTo(RelayHealth.State.BLOCKED);
    assertThat(Lines.status(target).health().detail()).contains("suspended");

    stack.clock.advance(Duration.ofMinutes(6));
    eventually().until(() -> server.times("JOIN #" + login) == 2);
    tell("@room-id=1 :tmi.twitch.tv ROOMSTATE #" + login);
    assertThat(Lines.status(target).health().state()).isEqualTo(RelayHealth.State.WAITING);
  }
}
