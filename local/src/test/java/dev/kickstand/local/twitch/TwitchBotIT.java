package dev.kickstand.local.twitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.bot.greetings.GreetingType;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Controls;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.twitch.Chat;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchRedemptions;
import dev.kickstand.twitch.TwitchRewards;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The handlers that deploy, in a Twitch channel. */
class TwitchBotIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final TwitchSimulator twitch = stack.twitch();
  private final Streamer streamer = stack.connect(Platform.TWITCH);

  @Test
  void commandsAreUnderstoodInRepliesAndWithRepeatSuffixes() {
    moderator("!addcom !echo -cd=0 [$(query)]");
    Simulator.ChatLine parent =
        new Simulator.ChatLine(streamer.id(), "m-1", twitch.account("Ana"), "hi", false, null);

    streamer.chat("one", Role.MODERATOR, "!echo tea \u034F");
    streamer.chat("two", Role.MODERATOR, "!echo LUL \uDB40\uDC00");
    twitch.reply(
        new Simulator.Trigger("chat", streamer.account(), "three", Role.MODERATOR, "!echo reply"),
        parent);

    assertThat(streamer.heard()).hasSize(4).endsWith("[tea]", "[LUL]", "[reply]");
  }

  @Test
  void aViewerCannotHaveTheBotCommandItselfUnderTheStreamersName() {
    moderator("!addcom !say $(query)");

    streamer.chat("!say !title taken");

    assertThat(streamer.heard()).hasSize(2);
    assertThat(controls().stream().title()).isNotEqualTo("taken");
  }

  @Test
  void aTitleThatIsTooLongIsRefusedInChatAndNotRetried() {
    moderator("!title " + "w".repeat(141));

    assertThat(streamer.heard())
        .containsExactly(
            "Twitch would not take that: the length of the title must be 1 to 140, not 141.");
  }

  @Test
  void inASharedChatOnlyThisChannelsCommandsAreAnsweredAndOnlyHere() {
    twitch.trigger(
        new Simulator.Trigger("chat", streamer.account(), "guest", Role.VIEWER, "!ping"),
        event -> event.put("source_broadcaster_user_id", "9999"));
    assertThat(streamer.heard()).isEmpty();

    streamer.chat("!ping");

    assertThat(streamer.heard()).containsExactly("Pong!");
    assertThat(twitch.chat().posts()).allMatch(Chat.Post::sourceOnly);
  }

  @Test
  void moderationDeletesAndTimesOutBySecondsAndSparesEmotesAndRanks() {
    moderator("!filters caps on");
    int deletedBefore = twitch.chat().deleted().size();

    streamer.chat("fan", Role.VIEWER, "hi LUL LUL LUL LUL LUL LUL");
    moderator("A MODERATOR MAY SHOUT ALL DAY");
    streamer.chat("loud", Role.SUBSCRIBER, "WHY IS NOBODY ANSWERING ME");
    streamer.chat("loud", Role.SUBSCRIBER, "WHY IS NOBODY ANSWERING ME \u034F");
    stack.settle();

    assertThat(twitch.chat().deleted()).hasSize(deletedBefore + 2);
    assertThat(twitch.chat().bans())
        .filteredOn(ban -> ban.channel().equals(streamer.id()))
        .extracting(Chat.Ban::userId, Chat.Ban::length)
        .containsExactly(tuple(twitch.account("loud").id(), Duration.ofMinutes(10)));
    assertThat(twitch.chat().clears()).isZero();
  }

  @Test
  void cheersRaidsAndAGiftBatchAreEachThankedOnce() {
    streamer.trigger("cheer", "anonymous", Role.VIEWER, "250");
    streamer.trigger("raid", "Friend", Role.VIEWER, "40");
    streamer.trigger("gift", "Santa", Role.VIEWER, "5");
    streamer.trigger("subscribe", "Ana", Role.VIEWER, null);
    streamer.trigger("renew", "Bo", Role.VIEWER, "7");

    assertThat(streamer.heard())
        .containsExactly(
            "Thanks for the 250 Bits, Anonymous!",
            "Welcome, Friend and your raid of 40!",
            "Thanks for gifting 5 subscriptions, Santa!",
            "Thanks for subscribing, Ana!",
            "Thanks for resubscribing, Bo! That makes 7 months.");
  }

  @Test
  void aRedemptionIsSettledAndAnsweredOnceThoughOurOwnChangeComesBack() {
    TwitchClient client = TwitchConnector.client(streamer.id(), stack.platforms().context());
    String reward =
        client
            .rewards()
            .create(streamer.id().userId(), "Song", 10, TwitchRewards.Changes.NONE)
            .id();
    streamer
        .settings()
        .update(
            Rewards.SETTING,
            old ->
                new Rewards(
                    List.of(
                        new Rewards.Rule(
                            "song", "Playing $(input)", Rewards.Decision.ACCEPT, false))));

    streamer.trigger("redeem", "Ana", Role.VIEWER, "a waltz");

    assertThat(streamer.heard()).containsExactly("Playing a waltz");
    assertThat(
            client
                .redemptions()
                .list(
                    streamer.id().userId(),
                    reward,
                    TwitchRedemptions.Status.FULFILLED,
                    TwitchRedemptions.Sort.OLDEST))
        .hasSize(1);
  }

  @Test
  void aFlappingStartIsAnnouncedOnceWithItsTitleThoughHelixShowsNoStream() {
    streamer
        .settings()
        .update(
            Greetings.SETTING,
            old -> old.with(GreetingType.LIVE, new Greetings.Greeting("Live: $(title)", false)));
    controls().setTitle("Endgames");
    twitch.quirks().streamsLag = true;
    Simulator.SignedDelivery earlier = streamer.sign("online", null);
    Simulator.SignedDelivery online = streamer.sign("online", null);

    stack.deliver(Platform.TWITCH, online);
    streamer.trigger("offline", "viewer", Role.VIEWER, null);
    stack.deliver(
        Platform.TWITCH,
        twitch.sign(online.body(), Ids.random(), stack.clock.instant().toString()));
    stack.deliver(Platform.TWITCH, earlier);

    assertThat(streamer.heard()).containsExactly("Live: Endgames");
  }

  @Test
  void theScopesThatAStreamerIsAskedForCoverEveryCommand() {
    streamer.trigger("online", "viewer", Role.VIEWER, null);
    streamer.trigger("follow", "Ana", Role.VIEWER, null);
    streamer.trigger("cheer", "Ana", Role.VIEWER, "5");
    streamer.chat(
        "mod",
        Role.MODERATOR,
        "!addcom !size $(channel.followers) $(channel.subs) $(channel.subpoints) $(twitchemotes)");
    int greetings = streamer.heard().size();
    Map<String, String> answers = new LinkedHashMap<>();
    answers.put("!followage ana", "has followed for");
    answers.put("!so ana", "Go and follow Ana");
    answers.put("!size", "1 12 17 " + streamer.account().login() + "Hi");
    answers.put("!clip", "clips.twitch.tv");
    answers.put("!marker boss", "Marked at");
    answers.put("!poll Map? | A | B", "Vote now");
    answers.put("!prediction Win? | Yes | No", "Predict now");
    answers.put("!raid ana", "We raid");
    answers.put("!schedule", "No stream is scheduled");
    answers.put("!goal", "no goal");
    answers.put("!top", " 5");
    answers.put("!game chess", "now: Chess");
    answers.put("!uptime", "has been live");
    answers.put("!timeout ana 30s", "Timed out");

    answers
        .keySet()
        .forEach(line -> streamer.chat(streamer.account().login(), Role.BROADCASTER, line));

    assertThat(streamer.heard().stream().skip(greetings))
        .zipSatisfy(answers.values(), (said, words) -> assertThat(said).contains(words));
  }

  @Test
  void theInputsForSamLocalInvokeDoWhatTheManualSays() throws IOException {
    Streamer simulated = new Streamer(stack, twitch, twitch.defaultStreamer());
    simulated.signIn(AccountRole.STREAMER);

    invoke("processor", "cheer");
    invoke("processor", "raid");

    assertThat(simulated.heard())
        .containsExactly("Thanks for the 500 Bits, ana!", "Welcome, friend and your raid of 40!");
    assertThat(invoke("webhook", "chat").path("statusCode").asInt()).isEqualTo(401);
  }

  private static JsonNode invoke(String function, String event) throws IOException {
    Path input = ProjectFolder.path().resolve("events/" + function + "-twitch-" + event + ".json");
    return stack.runner().function(function).invoke(Json.OWN.tree(Files.readString(input)));
  }

  private void moderator(String line) {
    streamer.chat("moderator", Role.MODERATOR, line);
  }

  private Controls controls() {
    return stack.platforms().controls(Platform.TWITCH, streamer.account());
  }
}
