package dev.kickstand.local.twitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.event.Tick;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.outbox.ChatPoster;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.sender.SenderWiring;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.twitch.Chat;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.stack.Resource;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.connector.TwitchConnector;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Grants and the bot account, on a stack that has no credentials for Kick. */
class TwitchGrantsIT {
  private static final String TOKEN = "/oauth2/token";

  @RegisterExtension
  static final TestStack stack =
      new TestStack(app())
          .with("KICK_CLIENT_ID", "")
          .with("KICK_CLIENT_SECRET", "")
          .with("TWITCH_BOT_ACCOUNT", "helper_bot");

  private final TwitchSimulator twitch = stack.twitch();
  private final Streamer streamer = stack.connect(Platform.TWITCH);
  private final Streamer bot = new Streamer(stack, twitch, twitch.account("helper_bot"));

  private static App app() {
    App app = new App();
    app.on(ChatMessage.class, "parrot", (line, channel) -> channel.reply(line.text()))
        .needs(Permission.CHAT);
    app.on(Tick.class, "tick", (tick, channel) -> {});
    return app;
  }

  /** The refresher sees to every grant, so each test leaves none behind. */
  @AfterEach
  void forgetTheGrants() {
    stack.grantStore().forget(GrantId.of(streamer.id()));
    stack.grantStore().forget(GrantId.ofBot(Platform.TWITCH));
  }

  @Test
  void nothingIsAskedOfKickOrSaidAboutIt() {
    for (String function : List.of("refresher", "reconciler", "ticker")) {
      assertThat(stack.run(function).problems()).isEmpty();
    }
    streamer.chat("hello");

    assertThat(streamer.heard()).containsExactly("hello");
    assertThat(stack.kick().faults().calls("GET", "/*") + stack.kick().faults().calls("POST", "/*"))
        .isZero();
  }

  @Test
  void aSignInWithAnIdTokenForAnotherAppStoresNothing() {
    Streamer stranger = stack.stranger(Platform.TWITCH);
    twitch.quirks().idTokenClaims = claims -> claims.put("aud", "another-app");

    assertThat(stranger.signIn(AccountRole.STREAMER).statusCode()).isEqualTo(400);
    assertThat(stranger.grant()).isEmpty();
  }

  @Test
  void aTokenIsValidatedWithinEveryHourAndNotRefreshedForIt() {
    Grant.Pair pair = streamer.grant().orElseThrow().pair();

    for (int hour = 0; hour < 2; hour++) {
      stack.clock.advance(Duration.ofMinutes(45));
      assertThat(stack.run("refresher").counts()).containsEntry("validated", 1L);
    }

    assertThat(streamer.grant().orElseThrow().pair()).isEqualTo(pair);
  }

  @Test
  void manyCallersThatMeetA401ShareOneRefresh() {
    twitch.grants().expireAccessTokens(streamer.account());
    int before = twitch.faults().calls("POST", TOKEN);

    assertThat(Concurrently.run(6, () -> client().users().me().id()))
        .containsOnly(streamer.id().userId());
    assertThat(twitch.faults().calls("POST", TOKEN) - before).isOne();
  }

  @Test
  void afterTwoMonthsBothKindsOfTokenStillWork() {
    stack.clock.advance(Duration.ofDays(60));

    assertThat(client().users().me().id()).isEqualTo(streamer.id().userId());
    streamer.chat("expired");
    assertThat(streamer.heard()).containsExactly("expired");
    twitch.grants().expireAppTokens();
    streamer.chat("ended early");
    assertThat(streamer.heard()).containsExactly("expired", "ended early");
  }

  @Test
  void anOutageKeepsAGrantAndOnlyARefusalEndsIt() {
    twitch.grants().invalidateTokens(streamer.account());
    stack.clock.advance(Duration.ofMinutes(45));
    twitch.faults().always("POST", TOKEN, Fault.error(500, ""));
    stack.run("refresher");
    assertThat(streamer.grant().orElseThrow().works()).isTrue();

    twitch.faults().clear();
    stack.clock.advance(Duration.ofMinutes(15));
    stack.run("refresher");
    int calls = twitch.faults().calls("POST", TOKEN) + twitch.faults().calls("GET", "/helix/users");

    assertThat(streamer.grant().orElseThrow().problem()).contains("Invalid refresh token");
    assertThatThrownBy(() -> client().users().me()).isInstanceOf(ApiException.NeedsReconnect.class);
    assertThat(twitch.faults().calls("POST", TOKEN) + twitch.faults().calls("GET", "/helix/users"))
        .isEqualTo(calls);
  }

  @Test
  void theStreamerSpeaksWheneverTheBotAccountCannotAndNeitherHearsItself() {
    stack.run("reconciler");
    assertThat(streamer.signIn(AccountRole.BOT).statusCode()).isEqualTo(403);
    streamer.chat("one LUL");
    stack.settle();

    assertThat(bot.signIn(AccountRole.BOT).statusCode()).isEqualTo(200);
    streamer.chat("two");
    stack.settle();

    bot.trigger("disconnect", "viewer", Role.VIEWER, null);
    stack.settle();
    streamer.chat(streamer.account().login(), Role.BROADCASTER, ".three");
    stack.settle();

    assertThat(twitch.chat().posts())
        .map(Chat.Post::line)
        .filteredOn(line -> line.channel().equals(streamer.id()))
        .extracting(Simulator.ChatLine::author, Simulator.ChatLine::text)
        .containsExactly(
            tuple(streamer.account(), "one LUL"),
            tuple(bot.account(), "two"),
            tuple(streamer.account(), "\u200B.three"));
  }

  @Test
  void aDroppedLineIsCountedWithItsCodeAndNotSentAgain() {
    twitch
        .faults()
        .next(
            1,
            "POST",
            "/helix/chat/messages",
            Fault.json(
                200,
                "{\"data\":[{\"message_id\":\"\",\"is_sent\":false,\"drop_reason\":{\"code\":\"a_new_code\"}}]}"));

    streamer.chat("dropped");
    streamer.chat("sent");

    assertThat(streamer.heard()).containsExactly("sent");
    assertThat(stack.stores().statistics().of(streamer.id()).lastDrop().reason())
        .contains("a_new_code");
  }

  @Test
  void theBotAccountKeepsOneLimitAcrossChannelsAndSenders() {
    bot.signIn(AccountRole.BOT);
    stack.clock.advance(Duration.ofMinutes(1));
    List<ChannelId> channels =
        IntStream.range(0, 24)
            .mapToObj(n -> stack.stranger(Platform.TWITCH))
            .map(
                each -> {
                  twitch.grants().accessToken(each.account(), "channel:bot");
                  stack.stores().channels().remember(each.id(), each.account());
                  return each.id();
                })
            .toList();
    List<Supplier<ChatPoster.Outcome>> senders =
        channels.stream()
            .<Supplier<ChatPoster.Outcome>>map(channel -> () -> post(channel))
            .toList();

    assertThat(Concurrently.run(senders))
        .filteredOn(ChatPoster.Deferred.class::isInstance)
        .hasSize(4);
    stack.clock.advance(Duration.ofSeconds(40));
    Concurrently.run(senders);

    assertThat(channels).allSatisfy(channel -> assertThat(stack.posted(channel)).hasSize(1));
    assertThat(twitch.chat().overruns()).isZero();
  }

  @Test
  void theBotAccountLeavesASecondBetweenLinesInOneChannel() {
    bot.signIn(AccountRole.BOT);
    stack.clock.advance(Duration.ofMinutes(1));

    streamer.chat("first");
    streamer.chat("second");

    assertThat(streamer.heard()).containsExactly("first", "second");
    assertThat(twitch.chat().overruns()).isZero();
  }

  /** Posts as a sender instance of its own would, sharing nothing but the tables. */
  private static ChatPoster.Outcome post(ChannelId channel) {
    InvocationContext invocation = stack.invocation();
    return new SenderWiring(invocation, stack.stores().slowSlot(Resource.OUTBOX_QUEUE))
        .poster(invocation.deadline())
        .post(
            new ChatPoster.Message("line-" + channel, channel, "hello", null, null),
            new PlatformWiring(invocation)
                .speaker(stack.stores().channels().find(channel).orElseThrow()),
            stack.platforms().chat(Platform.TWITCH).rateLimits(channel),
            invocation.log());
  }

  private TwitchClient client() {
    return TwitchConnector.client(streamer.id(), stack.platforms().context());
  }
}
