package dev.kickstand.local.hooks;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import dev.kickstand.Platform;
import dev.kickstand.aws.StackKey;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Hook;
import dev.kickstand.hook.HookDelivery;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.HookStore;
import dev.kickstand.hook.NewHook;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.dashboard.Owner;
import dev.kickstand.local.dashboard.Tab;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Receiver;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

@Order(2)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class HooksIT {
  private static final Receiver receiver = new Receiver();

  @RegisterExtension
  static final TestStack stack =
      new TestStack().withoutPolling().with("PRIVATE_ORIGINS", receiver.origin());

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);
  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer streamer = owner.streamer();
  private final String path = "/" + Ids.random();

  @AfterAll
  static void stop() {
    receiver.close();
  }

  @AfterEach
  void neitherAddressNorSecretWasWrittenAnywhereAndNothingKeepsRetrying() {
    HookEditor editor = stack.stores().hookEditor(streamer.record());
    editor.all().forEach(each -> editor.remove(each.hook()));
    assertThat(
            stack
                .everythingWritten()
                .filter(
                    text ->
                        text.contains(path)
                            || (text.contains("whsec_")
                                && !text.contains("Copy its signing secret"))))
        .isEmpty();
  }

  private void follow(String name) {
    streamer.trigger("follow", name, Role.VIEWER, null);
  }

  /** Lets the ticker and the timers do what has fallen due. */
  private void after(Duration time) {
    stack.clock.advance(time);
    stack.run("ticker");
    poller.step();
    poller.step();
  }

  private HookStore.Counts counts(HookEditor.Added hook) {
    return stack.stores().hookStore().counts(streamer.id(), hook.entry().hook().id());
  }

  private List<JsonNode> bodies() {
    return receiver.at(path).stream().map(request -> Json.WIRE.tree(request.text())).toList();
  }

  /** First, because the library checks the timestamp against the real time. */
  @Test
  @Order(1)
  void anEventArrivesSignedInTheBusesFormAndCanBeSentAgain() throws Exception {
    Tab added = owner.open("hooks/standard").set("url", receiver.origin() + path).press("Add");
    String secret = added.html().expectFirst("code.secret").text();
    assertThat(receiver.at(path)).isEmpty();
    streamer.chat("not asked for");
    follow("Zoë");
    poller.drain();

    LoopbackServer.Request request = receiver.at(path).get(0);
    new Webhook(secret)
        .verify(
            request.text(),
            request.headers().entrySet().stream()
                .collect(toMap(Map.Entry::getKey, each -> List.of(each.getValue()))));
    assertThat(
            Stream.of("/source", "/detail-type", "/detail/channel", "/detail/data/follower/name")
                .map(field -> bodies().get(0).at(field).asText()))
        .containsExactly("kickstand", "Followed", streamer.id().toString(), "Zoë");

    Tab page = owner.open("hooks");
    assertThat(page.text()).contains("1 delivered", "Followed Delivered").doesNotContain(secret);
    page.press("Send again");
    poller.drain();
    assertThat(receiver.at(path))
        .map(each -> each.header("webhook-id"))
        .containsExactly(request.header("webhook-id"), request.header("webhook-id"));
    assertThat(
            Transfer.export(stack.app(), streamer.settings(), stack.stores().memory(streamer.id())))
        .doesNotContain("sealed", "127.0.0.1");
  }

  @Test
  void retriesBackOffOverADayAndThenTheHookIsSwitchedOffUntilItIsTested() {
    HookEditor.Added hook = receiver.add(streamer, path, Hook.Format.STANDARD, "");
    receiver.answer(path, 500);
    follow("Ann");
    poller.step();
    after(Duration.ofSeconds(2));
    assertThat(receiver.at(path)).hasSize(2);
    Stream.of(10, 60, 300, 1800).forEach(seconds -> after(Duration.ofSeconds(seconds)));
    after(Duration.ofMinutes(100));
    assertThat(receiver.at(path)).as("before two hours are up").hasSize(6);
    Stream.of(1, 5, 8, 10).forEach(hours -> after(Duration.ofHours(hours)));

    assertThat(receiver.at(path))
        .hasSize(10)
        .map(each -> each.header("webhook-id"))
        .containsOnly(receiver.at(path).get(0).header("webhook-id"));
    Tab page = owner.open("hooks");
    assertThat(page.text()).contains("Switched off", "It failed for a day", "answered 500");

    receiver.answer(path, 204);
    page.press("Turn on and test");
    poller.drain();
    assertThat(bodies().stream().skip(10).map(body -> body.path("detail-type").asText()))
        .containsExactly("Test", "Followed");
    assertThat(counts(hook).waiting()).isZero();
  }

  @Test
  void anEventThatIsRefusedHoldsUpNoLaterOne() {
    receiver.add(streamer, path, Hook.Format.STANDARD, "");
    receiver.answer(
        path,
        () ->
            WebResponse.text(
                bodies().get(bodies().size() - 1).toString().contains("Poison") ? 400 : 200, ""));
    follow("Poison");
    follow("Ann");
    poller.step();
    after(Duration.ofSeconds(2));

    assertThat(bodies()).anyMatch(body -> body.toString().contains("Ann"));
  }

  @Test
  void aBacklogHasACapAndWhatIsOverIsCounted() {
    HookEditor.Added hook = receiver.add(streamer, path, Hook.Format.STANDARD, "");
    Instant now = stack.clock.instant();
    stack
        .stores()
        .hookStore()
        .add(
            streamer.id(),
            IntStream.range(0, HookStore.MAX_BACKLOG - 1)
                .mapToObj(
                    i -> HookDelivery.of("id" + i, hook.entry().hook(), "Followed", "{}", now, now))
                .toList());
    Stream.of("Ann", "Bob", "Cy").forEach(this::follow);
    poller.run("processor");

    assertThat(counts(hook)).isEqualTo(new HookStore.Counts(HookStore.MAX_BACKLOG, 0, 2));
  }

  @Test
  void discordPingsOnlyTheChosenRoleWaitsAsToldAndStopsOn404() {
    receiver.add(streamer, path, Hook.Format.DISCORD, "42");
    receiver.answer(
        path, () -> WebResponse.of(429, "application/json", "{\"retry_after\": 300.5}"));
    streamer.trigger("online", "viewer", Role.VIEWER, "@everyone " + "long ".repeat(20));
    poller.step();
    receiver.answer(path, 204);
    after(Duration.ofSeconds(200));
    assertThat(bodies()).hasSize(1);
    after(Duration.ofSeconds(101));

    assertThat(bodies()).hasSize(2);
    assertThat(bodies().get(1).path("allowed_mentions"))
        .isEqualTo(Json.OWN.tree("{\"parse\": [], \"roles\": [\"42\"]}"));
    assertThat(bodies().get(1).path("content").asText())
        .startsWith("<@&42> ")
        .contains("@everyone", "https://kick.com/" + streamer.account().login());

    receiver.answer(path, 404);
    owner.open("hooks").press("Send a test");
    after(Duration.ofSeconds(1));
    after(Duration.ofMinutes(10));
    assertThat(bodies()).hasSize(3);
    assertThat(owner.open("hooks").text()).contains("Switched off", "answered 404");
  }

  @Test
  void aWavesModerationLogIsJoinedWithinDiscordsLimit() {
    receiver.add(streamer.banning("spam"), path, Hook.Format.DISCORD, "42", "moderation");
    IntStream.range(0, 12)
        .forEach(i -> streamer.chat("spammer" + i, Role.VIEWER, "spam " + "😀".repeat(120)));
    poller.drain();

    assertThat(bodies())
        .hasSizeBetween(2, 4)
        .allSatisfy(
            body -> {
              assertThat(body.path("content").asText()).hasSizeLessThanOrEqualTo(2000);
              assertThat(body.path("allowed_mentions")).isEqualTo(Json.OWN.tree("{\"parse\": []}"));
            });
    assertThat(bodies().stream().flatMap(body -> body.path("content").asText().lines()))
        .hasSize(12);
  }

  @Test
  void aPrivateAddressIsRefusedWhenItIsAddedAndWhenItIsCalled() {
    try (Receiver other = new Receiver()) {
      assertThat(owner.open("hooks/discord").set("url", other.origin()).press("Add").beside("url"))
          .contains("public address");

      stack.configure("PRIVATE_ORIGINS", receiver.origin() + "," + other.origin());
      other.add(streamer, path, Hook.Format.STANDARD, "");
      stack.configure("PRIVATE_ORIGINS", receiver.origin());
      follow("Ann");
      poller.step();

      assertThat(owner.open("hooks").text()).contains("may only reach public addresses");
      assertThat(other.at(path)).isEmpty();
    }
  }

  @Test
  void aHookThatTheKeyNoLongerOpensIsSwitchedOffAndKeepsItsEvents() {
    HookEditor.Added hook =
        (HookEditor.Added)
            new HookEditor(
                    streamer.id(),
                    streamer.settings(),
                    stack.stores().hookStore(),
                    channel -> {},
                    new StackKey(() -> "an earlier key"),
                    () -> List.of(URI.create(receiver.origin())),
                    stack.clock)
                .add(new NewHook(receiver.origin() + path, Hook.Format.STANDARD, List.of(), ""));

    follow("Ann");
    poller.step();

    assertThat(owner.open("hooks").text()).contains("Switched off", "key has changed");
    assertThat(counts(hook).waiting()).isOne();
  }
}
