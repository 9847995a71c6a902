package dev.kickstand.simulator.twitch;

import static dev.kickstand.simulator.twitch.Waits.eventually;
import static dev.kickstand.simulator.twitch.Waits.next;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.crypto.Ids;
import dev.kickstand.twitch.TwitchIrcClient;
import dev.kickstand.twitch.TwitchIrcMessage;
import dev.kickstand.twitch.TwitchSocketOptions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.java_websocket.WebSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwitchIrcClientTest implements TwitchIrcClient.Listener {
  private static final String CHANNEL = "streamer";

  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  private final IrcServer server = fixture.twitch.startIrc();
  private final TwitchSocketOptions options =
      TwitchSocketOptions.DEFAULTS.address(server.address()).clock(fixture.clock);
  private final BlockingQueue<TwitchIrcMessage> chat = new LinkedBlockingQueue<>();
  private final BlockingQueue<TwitchIrcMessage> others = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> disconnects = new LinkedBlockingQueue<>();
  private TwitchIrcClient irc;

  @Override
  public void onChat(TwitchIrcClient client, TwitchIrcMessage message) {
    if (message.text().equals("!ping")) {
      client.reply(message, "pong").join();
    }
    chat.add(message);
  }

  @Override
  public void onOther(TwitchIrcClient client, TwitchIrcMessage message) {
    others.add(message);
  }

  @Override
  public void onDisconnect(String reason) {
    disconnects.add(reason);
  }

  @AfterEach
  void close() {
    Optional.ofNullable(irc).ifPresent(TwitchIrcClient::close);
    server.close();
  }

  private String token(String login) {
    return fixture
        .twitch
        .grants()
        .accessToken(fixture.twitch.account(login), "chat:read", "chat:edit");
  }

  private void joinAs(String login) {
    irc = TwitchIrcClient.connect(login, TokenSource.of(token(login)), this, options);
    irc.join("#Streamer");
    assertThat(next(others).command()).isEqualTo("USERSTATE");
  }

  private void joinAnonymously() {
    irc = TwitchIrcClient.connectAnonymously(this, options);
    irc.join(CHANNEL);
    eventually().until(() -> !readers().isEmpty());
  }

  private List<WebSocket> readers() {
    return server.whoSent("JOIN #" + CHANNEL);
  }

  /** The answer to a PING comes after all that the client has written. */
  private void sync() {
    String id = Ids.shortRandom();
    server.tell(CHANNEL, "PING :" + id);
    eventually().until(() -> !server.whoSent("PONG :" + id).isEmpty());
  }

  private List<String> posted() {
    sync();
    return fixture.twitch.chat().posts().stream().map(post -> post.line().text()).toList();
  }

  private void send(String channel, String... texts) {
    for (String text : texts) {
      Future<?> unused = irc.send(channel, text);
    }
  }

  @Test
  void anAnonymousClientReadsEachLineOnceAndCannotSend() {
    joinAnonymously();
    String action =
        "@id=1;display-name=A\\sB\\: :ann!ann@ann.tmi.twitch.tv PRIVMSG #streamer :\u0001ACTION waves :)\u0001";

    server.tell(
        CHANNEL, action, action, "@ ", "@ban-duration=5 :tmi.twitch.tv CLEARCHAT #streamer :ann");
    fixture.twitch.trigger(fixture.event("chat", "bob", "héllo 🎉"));

    assertThat(List.of(next(chat), next(chat)))
        .extracting(
            TwitchIrcMessage::channel,
            TwitchIrcMessage::nick,
            each -> each.tag("display-name"),
            TwitchIrcMessage::text)
        .containsExactly(
            tuple(CHANNEL, "ann", "A B;", "waves :)"), tuple(CHANNEL, "bob", "bob", "héllo 🎉"));
    assertThat(next(others).tag("ban-duration")).isEqualTo("5");
    assertThatThrownBy(() -> irc.send(CHANNEL, "hi")).hasMessageContaining("anonymous");
  }

  @Test
  void aListenerCanReplyAndWaitForIt() {
    joinAs("bot");

    fixture.twitch.trigger(fixture.event("chat", "bob", "!ping"));
    String parent = next(chat).tag("id");

    assertThat(posted()).containsExactly("pong");
    assertThat(fixture.twitch.chat().posts().get(0).line().replyTo()).isEqualTo(parent);
  }

  @Test
  void aTextStaysOneLineOfText() {
    joinAs(CHANNEL);

    send(
        CHANNEL,
        "a\r\nPART #streamer",
        "b\nc\rd\0e",
        "\n/me f",
        "\u0001ACTION g\u0001",
        "h".repeat(500));

    assertThat(posted())
        .containsExactly("a PART #streamer", "b c d e", "\u200B/me f", "ACTION g", "h".repeat(500));
    assertThat(server.received("PART")).isEmpty();
  }

  @Test
  void badInputIsRefusedBeforeAnythingIsWritten() {
    joinAs("bot");
    TwitchIrcMessage badParent =
        new TwitchIrcMessage(Map.of("id", "1\r\nQUIT"), "", "PRIVMSG", List.of("#streamer", ""));

    assertThatThrownBy(() -> irc.send(CHANNEL, "x".repeat(501))).hasMessageContaining("500");
    assertThatThrownBy(() -> irc.send(CHANNEL, "\r\n")).hasMessageContaining("blank");
    assertThatThrownBy(() -> irc.send("elsewhere", "hi")).hasMessageContaining("join elsewhere");
    assertThatThrownBy(() -> irc.join("a\r\nQUIT")).hasMessageContaining("a login is");
    assertThatThrownBy(() -> irc.reply(badParent, "hi")).hasMessageContaining("to reply to");
    assertThatThrownBy(
            () -> TwitchIrcClient.connect("bot", TokenSource.of("secret\r\nQUIT"), this, options))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageNotContaining("secret");
    sync();
    assertThat(server.received("")).hasSize(5).last().asString().startsWith("PONG");
  }

  @Test
  void anOrdinaryAccountSendsOneLineASecondToAChannelAndTwentyInAll() {
    joinAs("bot");
    send(CHANNEL, "first", "second");
    for (int i = 0; i < 19; i++) {
      String other = fixture.twitch.account("other" + i).login();
      irc.join(other);
      send(other, "elsewhere");
    }
    assertThat(posted()).hasSize(20).doesNotContain("second");

    fixture.clock.advance(Duration.ofSeconds(29));
    send(CHANNEL, "third");
    assertThat(posted()).hasSize(20);

    fixture.clock.advance(Duration.ofSeconds(2));
    eventually().until(() -> posted().contains("second"));
    assertThat(posted()).doesNotContain("third");

    fixture.clock.advance(Duration.ofMillis(1100));
    eventually().until(() -> posted().contains("third"));
    assertThat(fixture.twitch.chat().overruns()).isZero();
  }

  @Test
  void aModeratorSendsAHundredAndAHundredMoreCanWait() {
    joinAs(CHANNEL);

    List<CompletableFuture<Void>> sent =
        IntStream.range(0, 200).mapToObj(i -> irc.send(CHANNEL, "line " + i)).toList();

    assertThat(posted()).hasSize(100).endsWith("line 99");
    assertThat(fixture.twitch.chat().overruns()).isZero();
    assertThatThrownBy(() -> irc.send(CHANNEL, "more")).isInstanceOf(ApiException.TryLater.class);

    irc.close();

    assertThatThrownBy(sent.get(100)::join).hasCauseInstanceOf(ApiException.TryLater.class);
    assertThatThrownBy(() -> irc.send(CHANNEL, "more")).hasMessageContaining("closed");
    eventually().until(() -> readers().isEmpty());
  }

  @Test
  void joinsKeepToTheirLimitAndALeftChannelsLinesFail() {
    joinAs("bot");
    IntStream.range(0, 25).forEach(i -> irc.join("other" + i));
    CompletableFuture<Void> waiting = irc.send("other24", "hi");
    irc.part("other24");
    irc.part("other0");
    sync();

    assertThat(server.received("JOIN")).hasSize(20);
    assertThat(server.received("PART")).containsExactly("PART #other0");
    assertThatThrownBy(waiting::join).hasMessageContaining("left");

    fixture.clock.advance(Duration.ofSeconds(11));
    eventually().until(() -> server.received("JOIN").size() == 25);
  }

  @Test
  void aRefusedTokenIsReplacedOnce() {
    assertThatThrownBy(
            () -> TwitchIrcClient.connect("bot", TokenSource.of("a-dead-token"), this, options))
        .isInstanceOf(ApiException.NeedsReconnect.class)
        .hasMessageNotContaining("a-dead-token");

    TokenSource renewing =
        new TokenSource() {
          @Override
          public String token() {
            return "a-dead-token";
          }

          @Override
          public String replace(String rejected) {
            return "oauth:" + TwitchIrcClientTest.this.token("bot");
          }
        };
    irc = TwitchIrcClient.connect("bot", renewing, this, options);
    irc.join(CHANNEL);
    irc.send(CHANNEL, "in").join();

    eventually().until(() -> fixture.twitch.chat().posts().size() == 1);
  }

  @ParameterizedTest
  @CsvSource({"asked, new connection", "closed, code 1000", "silent, PING"})
  void aLostConnectionIsReplacedAndWaitingLinesFollow(String how, String reason) {
    joinAs("bot");
    send(CHANNEL, "before");
    sync();
    WebSocket first = readers().get(0);
    switch (how) {
      case "asked" -> server.tell(CHANNEL, ":tmi.twitch.tv RECONNECT");
      case "closed" -> first.close();
      default -> {
        fixture.clock.advance(Duration.ofMinutes(2));
        eventually().until(() -> server.whoSent("PING :kickstand").contains(first));
        fixture.clock.advance(Duration.ofSeconds(16));
      }
    }
    assertThat(next(disconnects)).contains(reason);

    send(CHANNEL, "after");
    fixture.clock.advance(Duration.ofSeconds(31));

    eventually().until(() -> first.isClosed() && !readers().isEmpty());
    eventually().until(() -> posted().equals(List.of("before", "after")));
  }

  @Test
  void aSuspendedChannelIsJoinedAgainLater() {
    joinAnonymously();
    server.tell(
        CHANNEL, "@msg-id=msg_channel_suspended :tmi.twitch.tv NOTICE #streamer :Suspended.");
    assertThat(next(others).refusesChannel()).isTrue();

    fixture.clock.advance(Duration.ofMinutes(6));

    eventually().until(() -> server.received("JOIN").size() == 2);
  }
}
