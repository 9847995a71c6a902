package dev.kickstand.handler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.testkit.Action;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestChannel;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EffectsTest {
  private final App app = new App();

  /** A channel as someone would implement it who has only the abstract methods. */
  private static Channel withDefaults(Channel real) {
    return (Channel)
        Proxy.newProxyInstance(
            Channel.class.getClassLoader(),
            new Class<?>[] {Channel.class},
            (proxy, method, arguments) ->
                method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : method.invoke(real, arguments));
  }

  private TestChannel banning(UnaryOperator<Channel> wrap) {
    app.on(
        ChatMessage.class,
        "ban",
        (line, channel) -> {
          wrap.apply(channel).effects().confirmedWith("Banned.").ban("7", "spam");
          channel.note(
              "penalized",
              Map.of(
                  "at", wrap.apply(channel).effects().lastPenalty("7").orElseThrow().toString()));
        });
    return TestChannel.kick(app);
  }

  @Test
  void theKitCarriesOutAnEffectOnceThroughARetryAndAPassingFailure() {
    TestChannel channel = banning(UnaryOperator.identity());
    channel.crashOnce("ban");
    channel.controls().failNext(new ApiException.TryLater("ban", 503, "busy"));

    Outcome outcome = channel.chat("hi");

    assertThat(outcome.actions()).containsExactly(new Action.Ban("7", "spam"));
    assertThat(outcome.replies()).containsExactly("Banned.");
  }

  @Test
  void theKitRepliesWithARefusalAndDoesNotThrowIt() {
    TestChannel channel = banning(UnaryOperator.identity());
    channel.controls().failNext(new ApiException.Refused("ban", 400, "no"));

    assertThat(channel.chat("hi").replies()).containsExactly("Kick refused: no");
  }

  @Test
  void aChannelThatHasNoEffectsOfItsOwnUsesItsControls() {
    TestChannel channel = banning(EffectsTest::withDefaults);

    Outcome outcome = channel.chat("hi");

    assertThat(outcome.actions()).containsExactly(new Action.Ban("7", "spam"));
    assertThat(outcome.replies()).containsExactly("Banned.");
    assertThat(outcome.notes().get(0).details()).containsEntry("at", channel.now().toString());
  }
}
