package dev.kickstand.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.ChatCommand;
import dev.kickstand.handler.Handler;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Setting;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestChannelTest {
  private final App app = new App();

  @Test
  void handlersRunInOrderUntilOneStopsTheEventEvenIfItThenFails() {
    on("first", (line, channel) -> channel.say("one"));
    on("second", (line, channel) -> channel.stopHere());
    on("third", (line, channel) -> channel.say("three"));
    TestChannel channel = TestChannel.twitch(app);
    channel.crashOnce("second");

    Outcome outcome = channel.chat("hi");

    assertThat(outcome.handlers()).containsExactly("first", "second", "second");
    assertThat(outcome.said()).containsExactly("one");
  }

  @Test
  void aRetryRepeatsCallsButNeitherLinesNorUpdates() {
    on(
        "busy",
        (line, channel) -> {
          channel.say("a" + count(channel));
          channel.controls().deleteMessage("m");
          channel.say("b" + count(channel));
        });
    TestChannel channel = TestChannel.kick(app);
    channel.controls().failNext(new ApiException.TryLater("DELETE", 503, "down"));
    channel.crashOnce("busy");

    Outcome outcome = channel.chat("hi");

    assertThat(outcome.handlers()).hasSize(3);
    assertThat(outcome.said()).containsExactly("a1", "b2");
    assertThat(outcome.actions()).hasSize(2);
    assertThat(channel.chat("hi").said()).containsExactly("a3", "b4");
  }

  @Test
  void aHandlerGetsAStacksFiveAttempts() {
    AtomicInteger failuresLeft = new AtomicInteger(4);
    on(
        "flaky",
        (line, channel) -> {
          if (failuresLeft.getAndDecrement() > 0) {
            throw new IOException("not yet");
          }
        });
    TestChannel channel = TestChannel.kick(app);

    assertThat(channel.chat("hi").handlers()).hasSize(5);
    failuresLeft.set(5);
    assertThatThrownBy(() -> channel.chat("hi"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("'flaky'")
        .hasCauseInstanceOf(IOException.class);
    assertThat(failuresLeft).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEventThatIsDeliveredTwiceRunsTwice(boolean batched) {
    Registration<ChatMessage> counting =
        on("count", (line, channel) -> channel.say("n" + count(channel)));
    if (batched) {
      counting.batched((line, channel) -> List.of("count"));
    }
    TestChannel channel = TestChannel.kick(app);
    ChatMessage line = channel.events().line("hi").build();
    channel.crashOnce("count");

    assertThat(channel.deliver(line).said()).containsExactly("n1");
    assertThat(channel.deliver(line).said()).containsExactly("n2");
  }

  @Test
  void aFilterThatFailsHoldsBackLaterHandlersAsInAStack() {
    AtomicInteger tries = new AtomicInteger();
    app.on(
        ChatMessage.class,
        "guard",
        (line, channel) -> 1 / tries.getAndIncrement() > 0,
        (line, channel) -> channel.stopHere());
    on("later", (line, channel) -> channel.say("leaked"));

    assertThat(TestChannel.kick(app).chat("hi").handlers()).containsExactly("guard");
  }

  @Test
  void anAssertionInAHandlerIsNotRetried() {
    AtomicInteger runs = new AtomicInteger();
    on(
        "asserting",
        (line, channel) -> assertThat(runs.incrementAndGet()).as("the run").isEqualTo(2));

    assertThatThrownBy(() -> TestChannel.kick(app).chat("hi")).hasMessageContaining("the run");
  }

  @Test
  void aCommandThatNothingRunsIsRefused() {
    app.command(ChatCommand.named("!hello", "Says hello").does(call -> call.reply("Hello")));

    assertThatThrownBy(() -> TestChannel.kick(app)).hasMessageContaining("nothing runs !hello");
  }

  @Test
  void aRefusalIsNotRetried() {
    on("ban", (line, channel) -> channel.controls().ban("7", "spam"));
    TestChannel channel = TestChannel.kick(app);
    channel.controls().failNext(new ApiException.Refused("POST", 400, "no"));

    assertThatThrownBy(() -> channel.chat("hi")).hasCauseInstanceOf(ApiException.Refused.class);
  }

  @Test
  void lateChatReachesOnlyThoseWhoAskAndIsNotAnswered() {
    on("prompt", (line, channel) -> channel.say("hello"));
    on("patient", (line, channel) -> channel.reply("hello")).evenWhenLate();
    TestChannel channel = TestChannel.kick(app);

    Outcome outcome = channel.deliverLate(channel.events().line("hi").build());

    assertThat(outcome.handlers()).containsExactly("patient");
    assertThat(outcome.said()).isEmpty();
  }

  @Test
  void aHandlerIsOffWithoutWhatItNeeds() {
    on("needs", (line, channel) -> channel.say("needs")).needs(Permission.BAN_USERS);
    on("wants", (line, channel) -> channel.say("can: " + channel.can(Permission.BAN_USERS)))
        .wants(Permission.BAN_USERS);
    TestChannel channel = TestChannel.kick(app);
    channel.revoke(Permission.BAN_USERS);

    assertThat(channel.chat("hi").said()).containsExactly("can: false");
  }

  @Test
  void memoryExpiresAndHasItsLimits() {
    TestChannel channel = TestChannel.kick(app);
    Memory memory = channel.asChannel().memory();
    memory.update("k", String.class, Duration.ofSeconds(10), old -> "v");

    channel.advance(Duration.ofSeconds(9));
    assertThat(memory.get("k", String.class)).contains("v");
    channel.advance(Duration.ofSeconds(1));
    assertThat(memory.get("k", String.class)).isEmpty();
    assertThatThrownBy(() -> memory.update("k", String.class, old -> "é".repeat(1400)))
        .hasMessageContaining("8 KiB");
    assertThatThrownBy(
            () -> IntStream.range(0, 25).forEach(i -> memory.update("n", Integer.class, old -> i)))
        .hasMessageContaining("25 times");
  }

  @Test
  void aDerivedSettingIsBuiltAgainOnlyAfterAChange() {
    Setting<String> name = new Setting<>("name", String.class, "a");
    Setting.Derived<String, StringBuilder> built = name.derive(StringBuilder::new);
    TestChannel channel = TestChannel.kick(app);
    StringBuilder first = channel.settings().get(built);

    assertThat(channel.settings().get(built)).isSameAs(first);
    channel.set(name, "b");
    assertThat(channel.settings().get(built)).hasToString("b");
  }

  @Test
  void anOfflineChannelTicksOnlyOnRequest() {
    on("ask", (line, channel) -> channel.requestTick());
    app.on(
        Tick.class, "tick", (tick, channel) -> channel.say(tick.live() + " " + tick.viewerLines()));
    TestChannel channel = TestChannel.kick(app);

    assertThat(channel.chat("hi").tickRequested()).isTrue();
    assertThat(channel.tick().said()).containsExactly("false 1");
    assertThat(channel.tick().said()).isEmpty();
    channel.deliver(channel.events().streamStart("Live"));
    assertThat(channel.tick().said()).containsExactly("true 1");
  }

  private Registration<ChatMessage> on(String name, Handler<ChatMessage> handler) {
    return app.on(ChatMessage.class, name, handler);
  }

  private static int count(Channel channel) {
    return channel.memory().update("count", Integer.class, old -> old.orElse(0) + 1);
  }

  @Test
  void scopesCanBeGrantedAndRevoked() {
    TestChannel twitch = TestChannel.twitch(new App());

    twitch.grantScopes("bits:read", "clips:edit");
    twitch.revokeScopes("bits:read");

    assertThat(Stream.of("bits:read", "clips:edit").filter(twitch.asChannel()::hasScope))
        .containsExactly("clips:edit");
  }
}
