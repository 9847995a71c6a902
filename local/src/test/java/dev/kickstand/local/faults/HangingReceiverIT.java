package dev.kickstand.local.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.greetings.GreetingType;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Hook;
import dev.kickstand.hook.HookStore;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Receiver;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.Fault;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * One sender, and no clock: whatever happens while it waits for two receivers was not held up by
 * them.
 */
@Order(2)
class HangingReceiverIT {
  private static final Receiver receiver = new Receiver();

  @RegisterExtension
  static final TestStack stack =
      new TestStack().withoutPolling().with("PRIVATE_ORIGINS", receiver.origin());

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);

  @AfterAll
  static void stop() {
    receiver.close();
  }

  @Test
  void chatModerationAndOtherReceiversGoOnAndNothingIsLost() {
    Streamer streamer = stack.connect(Platform.KICK).banning("spam");
    receiver.add(streamer, "/hangs", Hook.Format.STANDARD, "", "Tipped");
    receiver.add(streamer, "/hangs", Hook.Format.STANDARD, "", "Tipped");
    receiver.add(streamer, "/works", Hook.Format.STANDARD, "", "ChatMessage");
    streamer
        .settings()
        .update(
            Greetings.SETTING, old -> old.with(GreetingType.TIP, new Greetings.Greeting("", true)));
    receiver.answer("/hangs", () -> Fault.hang().answer(() -> WebResponse.text(200, "")));
    streamer.trigger("kicks", "Ann", Role.VIEWER, "5");
    poller.run("processor");
    List<Received> hanging = poller.receive("sender");
    CompletableFuture<?> waiting =
        CompletableFuture.runAsync(
            () -> poller.invoke("sender", hanging), task -> new Thread(task).start());
    List<String> deleted = new CopyOnWriteArrayList<>();
    stack.kick().chat().onDelete(deleted::add);

    streamer.chat("!ping");
    streamer.chat("spam");
    poller.run("processor");
    poller.run("effects");
    waiting.join();

    assertThat(deleted).hasSize(1);
    assertThat(stack.posted(streamer.id())).contains("Pong!");
    assertThat(receiver.at("/works")).isNotEmpty();

    receiver.answer("/hangs", 200);
    poller.drain();
    assertThat(receiver.at("/works"))
        .map(each -> each.header("webhook-id"))
        .doesNotHaveDuplicates()
        .hasSize(2);
    assertThat(stack.stores().hookEditor(streamer.record()).all())
        .map(each -> stack.stores().hookStore().counts(streamer.id(), each.hook().id()))
        .containsExactly(
            new HookStore.Counts(0, 1, 0),
            new HookStore.Counts(0, 1, 0),
            new HookStore.Counts(0, 2, 0));
  }
}
