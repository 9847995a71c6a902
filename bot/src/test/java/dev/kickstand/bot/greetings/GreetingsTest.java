package dev.kickstand.bot.greetings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.event.Event;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.testkit.TestEvents;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GreetingsTest {
  private final Bot bot = new Bot();
  private final TestEvents events = bot.events();

  @Test
  void eachOccasionHasOneLineByDefault() {
    Stream<Event> all =
        Stream.of(
            events.subscription("Ann"),
            events.renewal("Ann", 7),
            events.gifts("Ann", "Bob", "Cy", "Di"),
            events.gifts(null, "Bob"),
            events.tip("Ann", 100, "gg"),
            events.raid("Ann", 12),
            events.streamStart("Day one"));

    assertThat(all.map(bot::hear))
        .containsExactly(
            "Thanks for subscribing, Ann!",
            "Thanks for resubscribing, Ann! That makes 7 months.",
            "Thanks for gifting 3 subscriptions, Ann!",
            "Thanks for gifting 1 subscription, Anonymous!",
            "Thanks for the 100 KICKs, Ann!",
            "Welcome, Ann and your raid of 12!",
            "Streamer is live!");
  }

  @Test
  void aTipsMessageStaysTextAndSmallTipsCanPassUnthanked() {
    Greetings greetings =
        new Greetings(Map.of(), 10)
            .with(GreetingType.TIP, new Greetings.Greeting("$(message)", false));
    bot.channel.set(Greetings.SETTING, greetings);

    assertThat(bot.hear(events.tip("Ann", 9, "hi"))).isEmpty();
    assertThat(bot.hear(events.tip("Ann", 10, "/ban\n$(user)"))).isEqualTo("“/ban $(user)”");
  }

  @Test
  void oneThatIsOffRunsNoHandler() {
    bot.settings()
        .update(
            Greetings.SETTING,
            old -> old.with(GreetingType.FOLLOW, new Greetings.Greeting("", true)));

    assertThat(bot.channel.deliver(events.follow("Ann")).handlers())
        .containsExactly("kickstand.follows", "kickstand.supporters.Followed");
  }

  @Test
  void aStreamIsAnnouncedOnceWithTheTitleOfItsEvent() {
    bot.settings()
        .update(
            Greetings.SETTING,
            old -> old.with(GreetingType.LIVE, new Greetings.Greeting("$(title)", false)));
    StreamStarted older = events.streamStart("Old");
    bot.waitSeconds(3600);
    bot.channel.crashOnce("greeting.live");

    assertThat(bot.hear(events.streamStart("One"))).isEqualTo("One");
    assertThat(bot.hear(events.streamStart("One again"))).isEmpty();
    assertThat(bot.hear(older)).isEmpty();
    bot.waitSeconds(3600);
    assertThat(bot.hear(events.streamStart("Two"))).isEqualTo("Two");
  }

  @Test
  void aFloodIsSummedUpOnceAMinuteUntilItEbbs() {
    assertThat(follow(0, 1000)).hasSize(5).endsWith("Thanks for the follow, f4!");
    bot.waitSeconds(60);
    bot.channel.crashOnce("greeting.follow-flood");
    assertThat(bot.channel.tick().said())
        .containsExactly("Thanks for the follow, f5, f6, f7, f8, f9 and 990 more!");

    assertThat(follow(1000, 1002)).isEmpty();
    bot.waitSeconds(60);
    assertThat(bot.channel.tick().said())
        .containsExactly("Thanks for the follow, f1000 and f1001!");

    bot.waitSeconds(60);
    assertThat(bot.channel.tick().handlers()).isEmpty();
    assertThat(follow(1002, 1003)).containsExactly("Thanks for the follow, f1002!");
  }

  @Test
  void aSteadyTrickleIsThankedOneByOne() {
    for (int i = 0; i < 30; i++) {
      bot.channel.crashOnce("greeting.follow");
      assertThat(follow(i, i + 1)).hasSize(1);
      bot.waitSeconds(15);
    }
  }

  private List<String> follow(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> bot.channel.deliver(events.follow("f" + i)))
        .flatMap(outcome -> outcome.said().stream())
        .toList();
  }

  @Test
  void aBannedWordInANameOrAMessageIsMasked() {
    bot.mod("!filters words add turnip");
    bot.settings()
        .update(
            Greetings.SETTING,
            old ->
                old.with(
                    GreetingType.TIP,
                    new Greetings.Greeting("No turnip, $(user): $(message)", false)));

    assertThat(bot.hear(events.follow("Turnip_99"))).isEqualTo("Thanks for the follow, ***_99!");
    assertThat(bot.hear(events.tip("Ann", 5, "a TURNIP, a turn1p")))
        .isEqualTo("No turnip, Ann: a ***, a ***");
  }
}
