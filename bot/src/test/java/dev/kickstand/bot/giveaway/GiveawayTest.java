package dev.kickstand.bot.giveaway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.access.Level;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestPage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GiveawayTest {
  private final Bot bot = new Bot();

  private void join(String... names) {
    Stream.of(names).forEach(name -> assertThat(bot.from(name, "!join")).isEmpty());
  }

  private void crowd(int size) {
    IntStream.range(0, size).forEach(i -> join("fan" + i + "x"));
  }

  private Giveaway giveaway() {
    return bot.settings().get(Giveaway.SETTING);
  }

  private Entries entries() {
    return new Entries(giveaway(), bot.channel.asChannel().memory());
  }

  private List<String> entered() {
    Entries entries = entries();
    return IntStream.range(0, entries.count())
        .mapToObj(i -> entries.numbered(i).orElseThrow().name())
        .toList();
  }

  private List<String> winners() {
    return giveaway().winners().stream().map(Giveaway.Winner::name).toList();
  }

  @Test
  void anAccountEntersOnceAndOnlyWhileItIsOpen() {
    join("Early");
    assertThat(bot.viewer("!giveaway start")).isEmpty();
    assertThat(bot.mod("!giveaway start"))
        .isEqualTo("A giveaway has started! Type !join to enter.");
    join("Ann", "Ann", "Ann");
    assertThat(bot.mod("!giveaway"))
        .isEqualTo("The giveaway is open, with 1 entry. Type !join to enter.");
    assertThat(bot.mod("!giveaway end")).isEqualTo("The giveaway has ended, with 1 entry.");
    join("Late");

    assertThat(bot.viewer("!giveaway draw")).isEmpty();
    assertThat(bot.mod("!giveaway draw")).isEqualTo("The winner is @Ann, out of 1 entry!");
  }

  @Test
  void aNewNameIsNoNewAccount() {
    bot.mod("!giveaway start");
    join("Ann");

    entries().add(new User(bot.events().user("Ann").id(), "anna", "Anna"), false);

    assertThat(entered()).containsExactly("Ann");
  }

  @Test
  void theNextGiveawayStartsEmpty() {
    bot.mod("!giveaway start");
    join("Ann", "Bob");
    bot.mod("!giveaway draw");
    bot.mod("!giveaway end");

    bot.mod("!giveaway start");
    join("Bob");

    assertThat(entered()).containsExactly("Bob");
    assertThat(winners()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "pizza, PIZZA, true",
    "pizza, pizza!! please, true",
    "pizza, pizzas, false",
    "pizza, type pizza, false",
    "pizza, !join, false",
    "!win, !win, true",
    "!join, !join, true",
    "me please, Me  please, true",
    "🍕, 🍕🍕, true"
  })
  void aKeywordEntersAMessageThatBeginsWithIt(String keyword, String message, boolean enters) {
    assertThat(bot.mod("!giveaway start " + keyword)).contains("Type " + keyword + " to enter");

    assertThat(bot.from("Ann", message)).isEmpty();
    assertThat(entered()).hasSize(enters ? 1 : 0);
  }

  @Test
  void otherChatRunsNothingAndNeitherDoesTheKeywordAfterwards() {
    bot.mod("!giveaway start pizza");
    assertThat(bot.channel.chat("hello").handlers()).isEmpty();
    bot.mod("!giveaway end");
    assertThat(bot.channel.chat("pizza").handlers()).isEmpty();
  }

  @Test
  void aRemovedMessageAndAnotherChannelsDoNotEnter() {
    bot.mod("!filters links on");
    bot.mod("!giveaway start pizza");

    bot.channel.chat("Spam", "pizza at example.com");
    bot.hear(bot.events().line("pizza").from("Guest").fromOtherChannel().build());

    assertThat(entered()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'', !join, command.join", "pizza, pizza, kickstand.giveaway.keyword"})
  void everyEntryIsKeptOnceThoughEachIsRetried(String keyword, String message, String handler) {
    bot.mod("!giveaway start " + keyword);
    List<String> names = IntStream.range(0, 2 * Entries.PAGE + 1).mapToObj(i -> "fan" + i).toList();

    for (String name : names) {
      bot.channel.crashOnce(handler);
      bot.from(name, message);
      bot.from(name, message);
    }

    assertThat(entered()).isEqualTo(names);
  }

  @Test
  void aRetryStartsDrawsAndEndsOnce() {
    bot.channel.crashOnce("command.giveaway");
    assertThat(bot.mod("!giveaway start")).startsWith("A giveaway has started");
    crowd(100);

    bot.channel.crashOnce("command.giveaway");
    String said = bot.mod("!giveaway draw");
    assertThat(winners()).singleElement().satisfies(name -> assertThat(said).contains("@" + name));

    bot.channel.crashOnce("command.giveaway");
    assertThat(bot.mod("!giveaway end")).startsWith("The giveaway has ended");
  }

  @Test
  void nobodyIsDrawnTwiceAndARedrawReplacesTheLast() {
    bot.mod("!giveaway start");
    join("Ann", "Bob", "Cy");

    bot.mod("!giveaway draw");
    bot.mod("!giveaway draw");
    assertThat(bot.mod("!giveaway redraw")).startsWith("The new winner is @");

    assertThat(winners()).containsExactlyInAnyOrder("Ann", "Bob", "Cy");
    assertThat(giveaway().winners())
        .map(Giveaway.Winner::replaced)
        .containsExactly(false, true, false);
    assertThat(bot.mod("!giveaway draw")).isEqualTo("Everyone who entered has been drawn.");
  }

  @Test
  void theDrawsOfOneGiveawayHaveALimit() {
    bot.mod("!giveaway start");
    crowd(Giveaway.MAX_WINNERS + 1);
    IntStream.range(0, Giveaway.MAX_WINNERS).forEach(i -> bot.mod("!giveaway draw"));

    assertThat(bot.mod("!giveaway draw")).isEqualTo("A giveaway can have 100 draws.");
    assertThat(winners()).hasSize(Giveaway.MAX_WINNERS).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10})
  void eachEntrysChanceIsInProportionToItsLuck(int luck) {
    bot.mod("!giveaway start");
    crowd(88);
    bot.hear(bot.events().line("!join").from("sub").as(Role.SUBSCRIBER).build());
    bot.hear(
        bot.events()
            .line("!join")
            .from("submod")
            .as(Role.MODERATOR)
            .badges("moderator", "founder")
            .build());
    bot.hear(bot.events().line("!join").from("mod").as(Role.MODERATOR).badges("moderator").build());
    Draw draw = new Draw(entries(), luck, new SplittableRandom(1));

    Map<String, Long> wins =
        Stream.generate(() -> draw.without(Set.of()).orElseThrow().name())
            .limit((89 + 2L * luck) * 2000)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));

    assertThat(wins)
        .hasSize(91)
        .allSatisfy(
            (name, count) -> {
              long expected = name.startsWith("sub") ? 2000L * luck : 2000;
              assertThat(count).as(name).isCloseTo(expected, within(expected / 10));
            });
  }

  @Test
  void aDrawAmongThousandsReadsAFewValuesAndIsOneMessage() {
    bot.mod("!giveaway start");
    crowd(5000);

    Outcome outcome = bot.channel.chat(Role.MODERATOR, "!giveaway draw");

    assertThat(Bot.only(outcome)).endsWith("out of 5000 entries!");
    assertThat(outcome.memoryCalls()).isLessThanOrEqualTo(3);
  }

  @Test
  void theOptionsAreAnnouncedAppliedAndBackedUpWithoutTheEntries() {
    bot.channel.set(GiveawayOptions.SETTING, new GiveawayOptions(Level.SUBSCRIBER, 2));
    assertThat(bot.mod("!giveaway start"))
        .contains("level subscriber and above", "2 times the chance");
    join("Ann");
    bot.channel.chat(Role.SUBSCRIBER, "!join");
    Bot other = new Bot();

    other.read(bot.export()).applyTo(other.settings());
    bot.read(other.export()).applyTo(bot.settings());

    assertThat(entered()).containsExactly("subscriber");
    assertThat(other.settings().get(GiveawayOptions.SETTING))
        .isEqualTo(new GiveawayOptions(Level.SUBSCRIBER, 2));
    assertThat(other.mod("!giveaway")).startsWith("There is no giveaway");
  }

  @Test
  void eachMistakeIsNamed() {
    assertThat(
            Stream.of(
                    "draw",
                    "end",
                    "juggle",
                    "start /me",
                    "start " + "a".repeat(51),
                    "start",
                    "start",
                    "draw",
                    "redraw")
                .map(verb -> bot.mod("!giveaway " + verb)))
        .containsExactly(
            "There is no giveaway to draw from.",
            "No giveaway is open.",
            "Usage: !giveaway start [KEYWORD], draw, redraw or end",
            "A keyword cannot begin with /, which the platform takes for its own command.",
            "A keyword can have 50 characters.",
            "A giveaway has started! Type !join to enter.",
            "A giveaway is open already. End it first.",
            "Nobody has entered.",
            "Nobody has been drawn yet.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"!addcom !join Join our Discord", "!commands disable !join"})
  void oneThatNobodyCouldEnterIsNotStarted(String edit) {
    bot.mod(edit);

    assertThat(bot.mod("!giveaway start")).endsWith("so name a keyword.");
    assertThat(bot.mod("!giveaway start pizza")).startsWith("A giveaway has started");
  }

  @Test
  void aForgottenOneLapsesBeforeItsEntriesDo() {
    bot.mod("!giveaway start");
    crowd(Entries.PAGE + 1);

    bot.channel.advance(Giveaway.LIFETIME.minusSeconds(1));
    assertThat(entered()).hasSize(Entries.PAGE + 1);
    bot.waitSeconds(1);
    assertThat(bot.mod("!giveaway draw")).isEqualTo("There is no giveaway to draw from.");
    assertThat(bot.mod("!giveaway start")).startsWith("A giveaway has started");
  }

  @Test
  void thePageRunsOneFromStartToEnd() {
    TestPage page = bot.channel.page(GiveawayOptions.SETTING);
    page.press("Start a giveaway", Map.of("keyword", "pizza"));
    assertThatThrownBy(() -> page.press("Draw a winner", Map.of()))
        .hasMessage("Nobody has entered.");
    bot.from("Ann", "pizza");
    page.press("Draw a winner", Map.of());
    bot.from("Bob", "pizza");
    page.press("Redraw", Map.of());
    page.press("End the giveaway", Map.of());

    assertThat(page.said())
        .containsExactly(
            "A giveaway has started! Type pizza to enter.",
            "The winner is @Ann, out of 1 entry!",
            "The new winner is @Bob, out of 2 entries!",
            "The giveaway has ended, with 2 entries.");
    assertThat(page.lines())
        .contains(
            "The giveaway has ended",
            "Entries: 2",
            "Winners: 1",
            "1 | Ann | Redrawn",
            "2 | Bob | Won",
            "2 | Bob | No",
            "[Start a giveaway]");
  }

  @Test
  void thePageShowsTheLatestEntriesAndFindsAnyOther() {
    bot.mod("!giveaway start");
    crowd(120);
    TestPage page = bot.channel.page(GiveawayOptions.SETTING);

    assertThat(page.lines())
        .contains("120 | fan119x | No", "These are the latest 50.")
        .doesNotContain("4 | fan3x | No");
    assertThat(page.search("@FAN3x")).contains("4 | fan3x | No");
    assertThat(page.search("Zed")).contains("Nobody of that name has entered.");
  }

  @Test
  void ofTwoPressesAtOnceOnlyOneDraws() {
    bot.mod("!giveaway start");
    join("Ann", "Bob");
    Giveaway seen = giveaway();
    Function<String, GiveawayEdit> press =
        id ->
            new GiveawayEdit(
                id,
                seen::equals,
                bot.settings(),
                bot.channel.asChannel().memory(),
                bot.channel.now(),
                new SplittableRandom(1));

    press.apply("first").draw();

    assertThatThrownBy(press.apply("second")::draw).hasMessageContaining("changed meanwhile");
    assertThat(winners()).hasSize(1);
  }
}
