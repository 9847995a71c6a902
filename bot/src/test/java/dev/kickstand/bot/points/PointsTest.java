package dev.kickstand.bot.points;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.Platform;
import dev.kickstand.bot.Bot;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.Listing;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Balances;
import dev.kickstand.testkit.TestChannel;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
  private final Bot bot = new Bot();
  private final TestChannel channel = bot.channel;

  private void turnOn() {
    assertThat(bot.mod("!points on"))
        .startsWith("Points are on.")
        .contains("chatted in the last 10 minutes");
  }

  private void goLive() {
    channel.deliver(bot.events().streamStart("Hello"));
  }

  private void minutes(int count) {
    for (int i = 0; i < count; i++) {
      bot.waitSeconds(60);
      channel.tick();
    }
  }

  private Balances.Account account(String name) {
    return channel.asChannel().balances(Points.LEDGER).of(bot.events().user(name));
  }

  private long points(String name) {
    return account(name).amount(Points.POINTS);
  }

  private void set(String name, long points) {
    bot.events().user(name);
    bot.mod("!setpoints " + name + " " + points);
  }

  @Test
  void whileOffNothingIsEarnedAndOnlyModeratorsHearOfIt() {
    goLive();
    assertThat(bot.from("Ann", "!points on")).isEmpty();
    assertThat(bot.from("Ann", "!leaderboard")).isEmpty();
    assertThat(bot.mod("!addpoints Ann 5"))
        .isEqualTo("Points are off. Type !points on to start them.");
    channel.deliver(bot.events().subscription("Ann"));
    minutes(6);

    turnOn();
    assertThat(bot.from("Ann", "!points")).isEqualTo("Ann has 0 points.");
    assertThat(bot.from("Bob", "!points @ann")).isEqualTo("Ann has 0 points.");
    assertThat(bot.from("Ann", "!points")).isEmpty();
  }

  @Test
  void thoseWhoChattedInTheLastTenMinutesOfALiveStreamArePaid() {
    turnOn();
    bot.from("Early", "is it today?");
    minutes(3);
    goLive();
    bot.waitSeconds(1);
    IntStream.range(0, 20).forEach(i -> bot.from("Ann", "hello " + i));
    channel.deliver(bot.events().line("hi").from("Sub").as(Role.SUBSCRIBER).build());
    channel.deliver(bot.events().line("hi").from("Guest").fromOtherChannel().build());
    channel.chat(Role.BROADCASTER, "welcome");
    bot.from("Botrix", "follow the rules");
    bot.waitSeconds(-1);

    minutes(4);
    assertThat(points("Ann")).isZero();
    minutes(1);
    assertThat(points("Ann")).isEqualTo(10);
    minutes(15);

    assertThat(channel.asChannel().balances(Points.LEDGER).all())
        .extracting(Balances.Account::name, Balances.Account::amounts)
        .containsExactlyInAnyOrder(
            tuple("Ann", Map.of("points", 20L, "minutes", 10L)),
            tuple("Sub", Map.of("points", 30L, "minutes", 10L)));
    assertThat(bot.from("Ann", "!watchtime")).isEqualTo("Ann has been in chat for 10 minutes.");
  }

  @Test
  void theTimeBetweenTwoStreamsIsNotPaid() {
    turnOn();
    goLive();
    minutes(5);
    channel.deliver(bot.events().streamEnd());
    minutes(20);
    bot.from("Ann", "anyone here?");
    minutes(2);
    goLive();
    minutes(5);

    assertThat(points("Ann")).isZero();
  }

  @Test
  void aPayoutInSeveralPartsIsMadeOnceWhenRetried() {
    turnOn();
    goLive();
    minutes(4);
    IntStream.range(0, 5_100).forEach(i -> channel.chat("v" + i, "hi"));
    channel.crashOnce("kickstand.points.payout");
    minutes(1);

    assertThat(channel.asChannel().balances(Points.LEDGER).all())
        .filteredOn(each -> each.name().startsWith("v"))
        .hasSize(5_100)
        .allMatch(each -> each.amount(Points.POINTS) == 10);
  }

  @Test
  void supportIsRewardedOnce() {
    turnOn();
    channel.crashOnce("kickstand.points.tip");
    Stream.of(
            bot.events().subscription("Ann"),
            bot.events().renewal("Ann", 2),
            bot.events().gifts("Bob", "Cy", "Di"),
            bot.events().gifts(null, "Cy"),
            bot.events().tip("Eve", 250, ""),
            bot.events().tip(null, 9, ""))
        .forEach(channel::deliver);

    assertThat(Stream.of("Ann", "Bob", "Cy", "Eve").map(this::points))
        .containsExactly(1000L, 1000L, 0L, 250L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      !addpoints Ann 1,000            | Ann has 1,010 points.
      !addpoints @ann -9              | Ann has 1 point.
      !addpoints Ann -11              | Nothing was changed: Ann has 10 points.
      !addpoints Ann 1000000000000    | Nobody can be given more than 1,000,000,000,000 points in all.
      !setpoints Ann 99999999999999999999 | The most is 1,000,000,000,000.
      !setpoints Ann 0                | Ann has 0 points.
      !setpoints Ann -1               | Usage: !setpoints NAME AMOUNT
      !setpoints Ann 1.5              | Usage: !setpoints NAME AMOUNT
      !setpoints Nobody 1             | Kick has nobody called Nobody.
      """)
  void moderatorsChangeBalances(String typed, String answer) {
    turnOn();
    set("Ann", 10);
    assertThat(bot.from("Ann", typed)).isEmpty();
    assertThat(bot.mod(typed)).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Bob 10 | 0  | Ann gave 10 points to Bob.
      Bob 11 | 10 | You have only 10 points.
      Ann 1  | 10 | They are yours already.
      Bob 0  | 10 | Usage: !givepoints NAME AMOUNT, of 1 or more
      Bob -5 | 10 | Usage: !givepoints NAME AMOUNT, of 1 or more
      """)
  void viewersGiveWhatTheyHave(String typed, long left, String answer) {
    turnOn();
    set("Ann", 10);
    set("Bob", 0);
    channel.crashOnce("command.givepoints");

    assertThat(bot.from("Ann", "!givepoints " + typed)).isEqualTo(answer);
    assertThat(List.of(points("Ann"), points("Bob"))).containsExactly(left, 10 - left);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void noRetryMakesOrLosesAPoint(long seed) {
    Random random = new Random(seed);
    turnOn();
    long[] expected = new long[25];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = 50;
      set("v" + i, expected[i]);
    }
    for (int step = 0; step < 150; step++) {
      int from = random.nextInt(expected.length);
      int to = random.nextInt(expected.length);
      int amount = 1 + random.nextInt(70);
      boolean isTip = random.nextInt(5) == 0;
      Event event =
          isTip
              ? bot.events().tip("v" + to, amount, "")
              : bot.events().line("!givepoints v" + to + " " + amount).from("v" + from).build();
      if (isTip || expected[from] >= amount) {
        expected[from] -= isTip ? 0 : amount;
        expected[to] += amount;
      }
      if (random.nextBoolean()) {
        channel.crashOnce(isTip ? "kickstand.points.tip" : "command.givepoints");
      }
      channel.deliver(event);
      bot.waitSeconds(6);
    }

    assertThat(IntStream.range(0, expected.length).mapToLong(i -> points("v" + i)).toArray())
        .isEqualTo(expected);
  }

  @Test
  void aCommandIsChargedOnceAndOnlyWhenItAnswers() {
    bot.mod("!addcom !song -cost=30 -cd=60 La la");
    assertThat(bot.from("Poor", "!song")).as("free while points are off").isEqualTo("La la");
    turnOn();
    set("Ann", 50);
    set("Bob", 50);
    bot.waitSeconds(60);

    assertThat(bot.from("Poor", "!song")).isEqualTo("That is 30 points for !song, and you have 0.");
    assertThat(bot.from("Poor", "!song")).isEmpty();
    channel.crashOnce("custom-commands");
    assertThat(bot.from("Ann", "!song")).isEqualTo("La la");
    assertThat(bot.from("Bob", "!song")).isEmpty();

    assertThat(Stream.of("Ann", "Bob", "Poor").map(this::points)).containsExactly(20L, 50L, 0L);
  }

  @Test
  void viewersAreToldOfPointsOnlyWhileTheyAreOn() {
    bot.mod("!addcom !song -cost=30 La la");
    Supplier<String> listed =
        () ->
            Commands.of(Bot.STOCK).list(Platform.KICK, bot.settings()).stream()
                .filter(Listing::isPublic)
                .map(each -> each.name() + " " + each.description())
                .collect(joining(" "));
    assertThat(listed.get()).doesNotContain("!points", "!givepoints", "costs");
    turnOn();
    assertThat(listed.get()).contains("!givepoints", "!song La la (costs 30 points)");
  }

  @Test
  void theLeaderboardAndTheVariablesAgree() {
    turnOn();
    assertThat(bot.mod("!leaderboard")).isEqualTo("Nobody has any points yet.");
    set("Ann", 1200);
    set("Bob", 5000);
    set("Cy", 1200);
    channel.useCommandsPage(URI.create("https://bot.example/commands/kick/1"));

    assertThat(bot.viewer("!leaderboard"))
        .isEqualTo(
            "Most points: 1. Bob (5,000), 2. Ann (1,200), 3. Cy (1,200). More at https://bot.example/commands/kick/1?show=leaderboard");
    assertThat(
            bot.render(
                "$(user.points) $(pointsname), place $(user.points_rank), $(user.time_online)", ""))
        .isEqualTo("1200 points, place 2, 0 minutes");
    assertThat(bot.render("has $(user.points $(touser))", "@Bob")).isEqualTo("has 5000");
    assertThat(bot.render("has $(user.points $(touser))", "ghost")).isEqualTo("has unknown");
    assertThat(channel.page(PointsSettings.SETTING).lines())
        .containsSequence(
            "1 | Bob | 5,000 | 0 minutes",
            "2 | Ann | 1,200 | 0 minutes",
            "2 | Cy | 1,200 | 0 minutes");
    assertThat(channel.page(PointsSettings.SETTING).search("CY"))
        .filteredOn(line -> line.contains("|"))
        .containsExactly("2 | Cy | 1,200 | 0 minutes");
  }
}
