package dev.kickstand.local.ontime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Scripts and fetches through the queues and the sandbox's own process, to a server on loopback.
 */
@Order(1)
class SandboxIT {
  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  private static final AtomicInteger requests = new AtomicInteger();
  private static volatile Runnable beforeAnswering = () -> {};
  private static LoopbackServer site;

  private final Streamer streamer = stack.connect(Platform.KICK);
  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);

  @BeforeAll
  static void serve() {
    site =
        new LoopbackServer(
            0,
            request -> {
              requests.incrementAndGet();
              beforeAnswering.run();
              return WebResponse.text(200, request.path().substring(1));
            });
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  private void add(String name, String response) {
    streamer.chat("moderator", Role.MODERATOR, "!addcom " + name + " -cd=0 " + response);
  }

  private List<String> heard() {
    poller.drain();
    return stack.posted(streamer.id());
  }

  @Test
  void aScriptIsAnsweredOnceAndShownInActivity() {
    add("!up", "$(count): $(eval \"$(query)\".toUpperCase())");
    Simulator.SignedDelivery call = streamer.sign("chat", "!up a\"+1+\"b");
    stack.deliver(Platform.KICK, call);
    stack.deliver(Platform.KICK, call);

    assertThat(heard()).containsExactly("Added !up.", "1: A\"+1+\"B");
    assertThat(stack.stores().history().of(streamer.id()).flatMap(entry -> entry.said().stream()))
        .contains("1: A\"+1+\"B");
  }

  @Test
  void onlyTheOperatorOpensAPrivateAddress() {
    stack.configure("PRIVATE_ORIGINS", "");
    add("!get", "$(urlfetch " + site.origin() + "/quick?key=k)");
    int before = requests.get();
    streamer.chat("!get");

    assertThat(heard()).endsWith("(urlfetch may only reach public addresses)");
    assertThat(requests).hasValue(before);
    assertThat(streamer.notes()).anyMatch(note -> note.action().equals("command-failed"));

    stack.configure("PRIVATE_ORIGINS", "https://example.com, " + site.origin());
    streamer.chat("!get");

    assertThat(heard()).endsWith("quick");
    assertThat(new Browser().get(stack.uri("/commands/kick/" + streamer.account().id())).body())
        .contains("!get")
        .doesNotContain("key=k");
  }

  @Test
  void aSlowFetchDelaysOnlyItself() {
    stack.configure("PRIVATE_ORIGINS", site.origin().toString());
    add("!slow", "$(urlfetch " + site.origin() + "/slow)");
    poller.drain();
    streamer.chat("!slow");
    poller.run("processor");
    List<Received> fetch = poller.receive("sender");
    streamer.chat("!ping");
    poller.run("processor");
    beforeAnswering =
        () -> TestStack.eventually().until(() -> stack.posted(streamer.id()).contains("Pong!"));

    // No other sender runs, so the one that waits must post the answer to !ping.
    poller.invoke("sender", fetch);
    beforeAnswering = () -> {};

    assertThat(heard()).containsExactly("Added !slow.", "Pong!", "slow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'a'.repeat(5e8) | (eval took too much memory)",
        "(7n ** 99999999n) % 3n | (the script took too much time or memory)"
      })
  void aScriptThatRunsAwayCostsOnlyItsOwnAnswer(String script, String answer) {
    add("!wild", "$(eval " + script + ")");
    add("!tame", "$(eval 6 * 7)");
    streamer.chat("!wild");
    assertThat(heard()).endsWith(answer);

    streamer.chat("!tame");
    assertThat(heard()).endsWith("42");
  }

  @Test
  void anotherChannelIsLookedUpOnceAndChattersComeFromEarlierBatches() {
    Streamer friend = stack.connect(Platform.KICK);
    String login = friend.account().login();
    add("!link", "$(twitch $(touser) \"{{url}} {{status}}\") $(user.lastseen Bob)");
    streamer.chat("Bob", Role.VIEWER, "hi");
    streamer.chat("moderator", Role.MODERATOR, "!so " + login);
    poller.drain();
    int lookUps = stack.kick().faults().calls("GET", "/public/v1/channels");
    streamer.chat("!link @" + login);

    assertThat(heard().stream().skip(1))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("Go and follow " + login)
                    .endsWith("https://kick.com/" + login),
            line ->
                assertThat(line).matches("https://kick.com/" + login + " offline \\d+ seconds?"));
    assertThat(stack.kick().faults().calls("GET", "/public/v1/channels")).isEqualTo(lookUps);
  }
}
