package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.simulator.Fault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** status, replay, disconnect and run, with --stack. */
class OperatingIT {
  private static final Set<ChannelId> FIXED = ConcurrentHashMap.newKeySet();

  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack(app());

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;
  private final Streamer streamer = stack.connect(Platform.KICK);

  private static App app() {
    App app = Handlers.app();
    app.on(
        ChatMessage.class,
        "fragile",
        (line, channel) -> line.text().startsWith("break"),
        (line, channel) -> {
          if (!FIXED.contains(line.channel())) {
            throw new ApiException.Refused("a call", 400, line.text());
          }
          channel.say("fixed");
        });
    return app;
  }

  @AfterEach
  void leave() {
    stack.aws().clear();
    stack.kick().faults().clear();
    stack.disconnector().disconnect(streamer.id());
  }

  @Test
  void statusShowsDeliveriesDropsAndDegradedSubscriptions() {
    stack.kick().quirks().noAppBot = true;
    streamer
        .settings()
        .update(SpeakerPreference.SETTING, old -> new SpeakerPreference(false, true));
    streamer.chat("!ping");
    stack.settle();
    stack.kick().subscriptions().drop(streamer.id(), "channel.followed");
    stack.kick().quirks().failingTypes = Set.of("channel.followed");
    IntStream.range(0, 3).forEach(n -> stack.run("reconciler"));
    assertThat(run("status").output())
        .contains(
            streamer.id() + " (" + streamer.account().login() + ")",
            "1 missing; degraded",
            "channel.followed: failed to subscribe",
            "chat.message.sent just now",
            "kicks.gifted never",
            "1 line, the last just now",
            "Channel not found",
            "KICK_BOT_ACCOUNT is not set");
  }

  @Test
  void aChannelIsFoundByAnIdThatIsNoNumber() {
    stack
        .stores()
        .channels()
        .remember(ChannelId.parse("twitch:U-42"), new User("U-42", "opaque", "Opaque"));

    assertThat(run("disconnect", "twitch:U-42").output()).contains("Disconnected twitch:U-42");
  }

  @Test
  void statusGivesTheLinkForAGrantThatHasEnded() {
    stack.clock.advance(Duration.ofHours(2));
    stack
        .kick()
        .faults()
        .always("POST", "/oauth/token", Fault.json(400, "{\"error\":\"invalid_grant\"}"));
    assertThat(run("run", "refresher").output()).contains("1 ended");
    assertThat(run("status").output())
        .contains(
            "needs reconnect: invalid_grant",
            "the streamer opens " + stack.uri("/oauth/kick/authorize"));
  }

  @Test
  void statusShowsSpilledEventsUntilTheTickerHasQueuedThem() {
    stack.aws().always(AwsInterceptor.call("webhook", "SendMessage"), AwsInterceptor.DOWN);
    streamer.chat("hello");
    stack.aws().clear();
    assertThat(run("status").output())
        .containsPattern("spilled +1 event")
        .contains("down on purpose");
    assertThat(run("doctor").out()).contains("FAULT    SQS did not take 1 event");
    assertThat(run("run", "ticker").output()).contains("1 spilled events queued");
    assertThat(run("status").output()).containsPattern("spilled +none");
  }

  @Test
  void replayAndDisconnectTouchOnlyTheirOwnChannelsParkedEvents() {
    Streamer leaver = stack.connect(Platform.KICK);
    streamer.chat("break \u001B[2J");
    leaver.chat("break too");
    stack.settle();
    assertThat(run("status").output())
        .contains("2 events; ./kickstand replay", "fragile: a call answered 400: break \uFFFD[2J")
        .doesNotContain("\u001B");

    FIXED.add(streamer.id());
    assertThat(run("replay", "--channel", streamer.id().toString()).output())
        .contains("Queued 1 event again");
    assertThat(streamer.heard()).containsExactly("fixed");
    assertThat(stack.stores().parking().all().count()).isEqualTo(1);

    assertThat(run("disconnect", "kick:" + leaver.account().login()).output())
        .contains("Disconnected " + leaver.id());
    assertThat(stack.stores().parking().all().count()).isZero();
    assertThat(leaver.grant()).isEmpty();
    assertThat(stack.kick().subscriptions().of(leaver.id())).isEmpty();
    assertThat(stack.kick().subscriptions().of(streamer.id())).isNotEmpty();
    assertThat(run("replay").output()).contains("No parked event");
  }

  @Test
  void disconnectFailsAloudIfKickDoesNotConfirmAndCanBeRepeated() {
    stack
        .kick()
        .faults()
        .always("DELETE", "/public/v1/events/subscriptions", Fault.error(400, "no"));
    assertThat(run("disconnect", streamer.id().toString()).cause())
        .contains("Kick did not confirm unsubscribing");
    stack.kick().faults().clear();
    run("disconnect", streamer.id().toString()).output();
    assertThat(stack.kick().subscriptions().of(streamer.id())).isEmpty();
  }

  @Test
  void theChannelMayBeLeftOutOnlyIfThereIsOne() {
    assertThat(run("export").output()).contains("\"kickstand\"");
    Streamer second = stack.connect(Platform.KICK);
    String cause = run("export").cause();
    stack.disconnector().disconnect(second.id());
    assertThat(cause).contains("--channel", streamer.id().toString(), second.id().toString());
    assertThat(run("export", "--channel", "kick:nobody").cause())
        .contains("kick:nobody is not a channel of this stack");
    assertThat(run("disconnect", "1001").cause()).contains("is not like kick:1001");
  }

  @Test
  void runFailsWithTheFunctionsProblems() {
    stack
        .kick()
        .faults()
        .always("GET", "/public/v1/events/subscriptions", Fault.error(400, "listing is broken"));
    assertThat(run("run", "reconciler").cause()).contains("listing is broken");
    stack.aws().always(AwsInterceptor.call("refresher", "Query"), AwsInterceptor.DOWN);
    assertThat(run("run", "refresher").cause()).contains("refresher failed", "down on purpose");
  }

  @Test
  void namesAStackThatIsNotThereOrNotOurs() {
    Terminal terminal = aws.terminal(folder);
    terminal.variables.put("AWS_DEFAULT_REGION", "eu-north-1");
    assertThat(terminal.run("status", "--stack", "typo").cause())
        .contains("there is no stack typo in eu-north-1");
    terminal.write(
        "samconfig.toml", "[prod.deploy.parameters]\nstack_name = 'typo'\nregion = 'eu-west-1'\n");
    assertThat(terminal.run("status", "--stack", "typo").cause()).contains("in eu-west-1");
    assertThat(terminal.run("status", "--stack", "typo", "--region", "us-west-2").cause())
        .contains("in us-west-2");
    assertThat(terminal.run("status", "--stack", "something-else").cause())
        .contains("is it a Kickstand stack");
    assertThat(terminal.run("status", "--stack", "typo", "--data", "here").cause())
        .contains("not both");
  }

  @Test
  void aPrintedTriggerIsAnInputThatTheWebhookFunctionAccepts() {
    String input =
        new Terminal(folder, stack.clock)
            .run(
                "trigger",
                "chat",
                "--text",
                "!hug Zoë 🎉",
                "--channel",
                streamer.id().toString(),
                "--print")
            .output();
    assertThat(input).hasLineCount(1).matches("\\p{ASCII}+");
    assertThat(
            stack
                .runner()
                .function("webhook")
                .invoke(Json.OWN.tree(input))
                .path("statusCode")
                .asInt())
        .isEqualTo(200);
    stack.settle();
    assertThat(stack.stores().statistics().of(streamer.id()).lastDelivery())
        .containsKey("chat.message.sent");
  }

  private Terminal.Result run(String... arguments) {
    return aws.run(folder, arguments);
  }

  @Test
  void statusAndDoctorNamePausedCallsFailedEffectsAndSkippedRegexes() {
    streamer
        .settings()
        .update(
            WordList.SETTING,
            old -> new WordList(List.of("spam", "~/(?:a*){300}z1|a/"), List.of()));
    stack.kick().faults().always("DELETE", "/public/v1/chat/*", Fault.error(400, "too old"));
    stack
        .kick()
        .faults()
        .always("POST", "/public/v1/moderation/bans", Fault.retryAfter(Duration.ofHours(2)));
    streamer.chat("spam");
    streamer.chat("spam");
    stack.settle();

    assertThat(run("status").output())
        .contains(
            "effect.delete just now",
            "too old",
            "timeouts and bans, next try in",
            "1 moderation job",
            "z1|a/ is too costly");
    assertThat(run("doctor").out())
        .contains("Calls are paused (timeouts and bans", "regex is too costly");
  }
}
