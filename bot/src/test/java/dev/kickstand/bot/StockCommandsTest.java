package dev.kickstand.bot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Permission;
import dev.kickstand.testkit.Action;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestControls;
import java.net.URI;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StockCommandsTest {
  private final Bot bot = new Bot();
  private final TestControls platform = bot.channel.controls();
  private final String bob = bot.events().user("Bob").id();

  @Test
  void uptimeIsTheStreamsAndIsNeverInvented() {
    assertThat(bot.mod("!uptime")).isEqualTo("Streamer is offline.");
    bot.hear(bot.events().streamStart("Hi"));
    bot.waitSeconds(2 * 3600 + 61);
    assertThat(bot.mod("!uptime")).isEqualTo("Streamer has been live for 2 hours 1 minute.");
    platform.streamIs(new Controls.StreamInfo(true, null, "", ""));
    assertThat(bot.mod("!uptime")).contains("Kick does not say since when");
    assertThat(bot.mod("!game")).isEqualTo("Kick shows no category for this channel.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"!uptime", "!title", "!game", "!top"})
  void aQuestionIsNotRetriedWhenThePlatformIsDown(String question) {
    platform.failNext(new ApiException.TryLater("GET", 503, "down"));

    Outcome outcome = bot.channel.chat(question);

    assertThat(outcome.said()).containsExactly("Kick is not answering just now.");
    assertThat(outcome.handlers()).hasSize(1);
  }

  @Test
  void anyoneReadsTheTitleAndModeratorsSetIt() {
    assertThat(bot.mod("!title Day two")).isEqualTo("The title is now: Day two");
    assertThat(bot.viewer("!title Mine")).isEqualTo("The title is: Day two");
    bot.channel.revoke(Permission.EDIT_STREAM);
    assertThat(bot.mod("!title Day three")).contains("connects again");
    assertThat(bot.mod("!title")).isEqualTo("The title is: Day two");
  }

  @Test
  void anExactCategoryBeatsTheFirstMatch() {
    platform.categoriesAre("Rusty Lake", "Rust");

    assertThat(bot.mod("!game rust")).isEqualTo("The category is now: Rust");
    assertThat(bot.mod("!game lake")).isEqualTo("The category is now: Rusty Lake");
    assertThat(bot.mod("!game chess")).isEqualTo("No category matches chess.");
    assertThat(bot.viewer("!game")).isEqualTo("The category is: Rusty Lake");
  }

  @Test
  void topShowsTheLeaderboardWhereThereIsOne() {
    platform.supportersAre(
        Controls.Period.MONTH,
        new Controls.Supporter("Ann", 500),
        new Controls.Supporter("Bob", 20));

    assertThat(bot.mod("!top month")).isEqualTo("Top supporters this month: Ann 500, Bob 20");
    assertThat(bot.mod("!top")).isEqualTo("There are no top supporters this week yet.");
  }

  @Test
  void diceShowEveryFaceAndNoOther() {
    assertThat(Stream.generate(() -> bot.mod("!dice come on")).limit(100).distinct())
        .hasSize(6)
        .allMatch(line -> line.matches("moderator rolled [1-6]\\."));
    assertThat(bot.mod("!dice 2d2")).matches(".* (1, 1 .* 2|1, 2 .* 3|2, 1 .* 3|2, 2 .* 4)\\.");
    assertThat(
            Stream.of("0", "1", "-3", "0d6", "21d6", "99999999999")
                .map(it -> bot.mod("!dice " + it)))
        .allMatch(line -> line.startsWith("Usage: !dice"));
  }

  @Test
  void theSmallTalkCommandsAnswerEachViewerOnceInAWhile() {
    assertThat(bot.from("Ann", "!hug @Bob")).isEqualTo("Ann hugs Bob!");
    assertThat(bot.from("Ann", "!hug")).isEmpty();
    assertThat(bot.from("Bob", "!hug")).isEqualTo("Bob hugs the whole chat!");
    assertThat(bot.from("Ann", "!lurk")).startsWith("Ann is lurking");
    assertThat(Stream.generate(() -> bot.mod("!8ball will it?")).limit(40).distinct())
        .hasSizeGreaterThan(6);
  }

  @ParameterizedTest
  @CsvSource({
    "Bob, PT10M, By moderator",
    "@bob 90, PT1M30S, By moderator",
    "Bob 1h30m too loud, PT1H30M, By moderator: too loud",
    "Bob too loud, PT10M, By moderator: too loud"
  })
  void timeoutTakesALengthAndAReason(String arguments, Duration length, String reason) {
    assertThat(bot.channel.chat(Role.MODERATOR, "!timeout " + arguments).actions())
        .containsExactly(new Action.Timeout(bob, length, reason));
  }

  @ParameterizedTest
  @CsvSource({
    "!timeout Bob 0, Usage", "!timeout Bob -5, Usage", "!timeout Bob 10x, Usage", "!ban, Usage",
    "!ban @, Usage", "!ban Bob 10m, no length", "!ban Nobody, nobody called",
        "!ban streamer, streamer"
  })
  void aDoubtfulSanctionIsNotCarriedOut(String line, String answer) {
    Outcome outcome = bot.channel.chat(Role.MODERATOR, line);

    assertThat(outcome.actions()).isEmpty();
    assertThat(Bot.only(outcome)).contains(answer);
  }

  @Test
  void aBanIsRetriedWhenThatMayHelpAndExplainedWhenNot() {
    platform.failNext(new ApiException.TryLater("GET", 503, "down"));
    assertThat(bot.channel.chat(Role.MODERATOR, "!ban Bob spam").actions())
        .containsExactly(new Action.Ban(bob, "By moderator: spam"));
    assertThat(bot.channel.chat(Role.MODERATOR, "!unban Bob").actions())
        .containsExactly(new Action.Unban(bob));

    platform.failNext(new ApiException.Refused("POST", 400, "cannot ban a moderator"));
    assertThat(bot.mod("!ban Bob")).isEqualTo("Kick refused: cannot ban a moderator");
    platform.failNext(new ApiException.OutcomeUnknown("POST", 0, "timed out"));
    assertThat(bot.mod("!ban Bob")).contains("check whether that worked");
    bot.channel.revoke(Permission.BAN_USERS);
    assertThat(bot.channel.chat(Role.MODERATOR, "!ban Bob").handlers()).isEmpty();
  }

  @Test
  void regularsAreAddedOnceListedAndRemoved() {
    bot.mod("!regulars add @bob");
    assertThat(bot.mod("!regulars add Bob")).isEqualTo("Bob is now a regular.");
    assertThat(bot.mod("!regulars")).isEqualTo("Regulars: Bob");
    bot.mod("!regulars delete BOB");
    assertThat(bot.mod("!regulars list")).isEqualTo("There are no regulars yet.");
  }

  @Test
  void commandsListsWhatTheCallerMayUseInOneLineOrLinksToThePage() {
    bot.mod("!addcom !open a");
    bot.mod("!addcom !hidden -hide a");
    assertThat(bot.viewer("!commands"))
        .startsWith("Commands: !open, !8ball")
        .doesNotContain("!hidden", "!ban");

    IntStream.range(0, 100).forEach(i -> bot.mod("!addcom !command" + i + " a"));
    assertThat(bot.mod("!commands")).hasSizeLessThan(500).endsWith(" more");

    bot.channel.useCommandsPage(URI.create("https://example.com/c/kick/1001"));
    assertThat(bot.mod("!commands")).isEqualTo("Commands: https://example.com/c/kick/1001");
  }

  @Test
  void streamElementsNamesSetTheStreamToo() {
    platform.categoriesAre("Rust");

    assertThat(bot.mod("!settitle Day two")).isEqualTo("The title is now: Day two");
    assertThat(bot.mod("!setgame rust")).isEqualTo("The category is now: Rust");
  }

  @Test
  void aPermitCanNameItsLength() {
    bot.mod("!filters links on");

    assertThat(bot.mod("!permit Bob 2h")).startsWith("Usage: !permit NAME");
    assertThat(bot.mod("!permit Cy go ahead")).isEqualTo("Cy may post links for 1 minute.");
    assertThat(bot.mod("!permit Bob 120")).isEqualTo("Bob may post links for 2 minutes.");
    bot.waitSeconds(119);
    assertThat(bot.channel.chat("Bob", "example.com").stopped()).isFalse();
    bot.waitSeconds(1);
    assertThat(bot.channel.chat("Bob", "example.com").stopped()).isTrue();
  }

  @Test
  void moderatorsSetACounterThatNoCommandIsNamedAfter() {
    bot.mod("!cmd add died ${count deaths}");

    assertThat(bot.viewer("!editcounter deaths 7")).isEmpty();
    assertThat(bot.mod("!editcounter deaths")).startsWith("Usage: !editcounter NAME");
    assertThat(bot.mod("!editcounter Deaths 41")).isEqualTo("The counter deaths is now 41.");
    bot.channel.crashOnce("command.editcounter");
    assertThat(bot.mod("!editcounter deaths -2")).isEqualTo("The counter deaths is now 39.");
    assertThat(bot.viewer("!died")).isEqualTo("40");
  }

  @Test
  void followageOnKickCountsFromTheFollowThatWasSeen() {
    bot.hear(bot.events().follow("Ann"));
    bot.channel.advance(Duration.ofDays(400));

    assertThat(bot.from("Ann", "!followage")).isEqualTo("Ann has followed for 1 year 35 days.");
    assertThat(bot.from("Bob", "!followage")).startsWith("I have not seen Bob follow");
    assertThat(bot.render("$(followage)", "")).isEqualTo("1 year 35 days");
  }
}
