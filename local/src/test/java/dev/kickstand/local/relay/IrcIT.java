package dev.kickstand.local.relay;

import static dev.kickstand.local.harness.TestStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.local.dev.SocketWiring;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.irc.TwitchIrc;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.relay.RelayHealth;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.simulator.twitch.IrcServer;
import java.time.Duration;
import java.util.List;
import org.java_websocket.WebSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IrcIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Streamer source = stack.stranger(Platform.TWITCH);
  private final Streamer target = stack.connect(Platform.TWITCH);
  private final String login = source.account().login();
  private final IrcServer server = stack.twitch().startIrc();
  private TwitchIrc irc;

  @BeforeEach
  void join() {
    Lines.relay(stack, "twitch:" + login, target, RelayOptions.DEFAULTS);
    irc = new SocketWiring(stack.operator(), stack.app()).irc(server.address()).start();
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

  private void tell(String... lines) {
    server.tell(login, lines);
  }

  private void awaitState(RelayHealth.State state) {
    eventually().until(() -> Lines.status(target).health().state() == state);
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
    eventually().until(() -> Lines.in(target).size() >= 3);
    assertThat(Lines.in(target))
        .containsExactly(
            "[TWITCH] Ann: hello :) there", "[TWITCH] Ann: waves", "[TWITCH] A B;: escaped");
    assertThat(Lines.status(target).health().detail()).contains("IRC");

    source.signIn(AccountRole.STREAMER);
    eventually().until(() -> readers().isEmpty());
    source.chat("by webhook");
    assertThat(Lines.in(target)).endsWith("[TWITCH] viewer: by webhook");
  }

  @Test
  void aSuspendedChannelIsNamedAndJoinedAgainLater() {
    tell(
        "@msg-id=msg_channel_suspended :tmi.twitch.tv NOTICE #"
            + login
            + " :This channel has been suspended.");
    awaitState(RelayHealth.State.BLOCKED);
    assertThat(Lines.status(target).health().detail()).contains("suspended");

    stack.clock.advance(Duration.ofMinutes(6));
    eventually().until(() -> server.received("JOIN #" + login).size() == 2);
    tell("@room-id=1 :tmi.twitch.tv ROOMSTATE #" + login);
    awaitState(RelayHealth.State.WAITING);
  }
}
