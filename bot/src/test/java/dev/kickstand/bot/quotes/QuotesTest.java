package dev.kickstand.bot.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.quotes.Quotes.Quote;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotesTest {
  private final Bot bot = new Bot();

  private void add(String... texts) {
    Stream.of(texts).forEach(text -> bot.mod("!addquote " + text));
  }

  @Test
  void numbersCountFromOneAndNeverShiftOrComeBack() {
    assertThat(bot.mod("!addquote one")).isEqualTo("Added quote #1.");
    add("two", "three");

    assertThat(bot.mod("!delquote 1")).isEqualTo("Deleted quote #1.");
    bot.mod("!delquote #3");

    assertThat(bot.mod("!addquote four")).isEqualTo("Added quote #4.");
    assertThat(Stream.of("1", "2", "#4").map(n -> bot.mod("!quote " + n)))
        .containsExactly("There is no quote #1.", "Quote #2: two", "Quote #4: four");
  }

  @Test
  void anyoneGetsAnyQuoteOrOneWithAWord() {
    assertThat(bot.from("Ann", "!quote")).isEqualTo("There are no quotes yet.");
    add("I never miss", "That was lag");

    assertThat(Stream.generate(() -> bot.mod("!quote")).limit(40).distinct())
        .containsExactlyInAnyOrder("Quote #1: I never miss", "Quote #2: That was lag");
    assertThat(bot.from("Bob", "!quote LAG")).isEqualTo("Quote #2: That was lag");
    assertThat(bot.from("Cy", "!quote win")).isEqualTo("No quote has 'win' in it.");
  }

  @Test
  void aRetryAddsAndDeletesOnceAndAnswersAsTheFirstTryDid() {
    bot.channel.crashOnce("command.addquote");
    assertThat(bot.mod("!addquote one")).isEqualTo("Added quote #1.");
    assertThat(bot.mod("!addquote ONE")).isEqualTo("That is quote #1 already.");
    assertThat(bot.mod("!addquote two")).isEqualTo("Added quote #2.");

    bot.channel.crashOnce("command.delquote");
    assertThat(bot.mod("!delquote 1")).isEqualTo("Deleted quote #1.");
    assertThat(bot.settings().get(Quotes.SETTING).quotes()).containsExactly(new Quote("two", 2));
  }

  @ParameterizedTest
  @CsvSource({
    "!addquote, Usage: !addquote TEXT",
    "!delquote, Usage: !delquote NUMBER",
    "!delquote one, Usage: !delquote NUMBER",
    "!delquote 0, There is no quote #0.",
    "!delquote 99999999999, Usage: !delquote NUMBER",
    "!quote add, Usage: !quote add TEXT"
  })
  void aMistakeIsNamedAndChangesNothing(String message, String answer) {
    add("one");
    String before = bot.export();

    assertThat(bot.mod(message)).isEqualTo(answer);
    assertThat(bot.export()).isEqualTo(before);
  }

  @Test
  void aQuoteAndTheListHaveALimit() {
    assertThat(bot.mod("!addquote " + "a".repeat(481))).contains("1 to 480 characters");
    bot.channel.set(
        Quotes.SETTING,
        new Quotes(
            IntStream.range(0, Quotes.MAX).mapToObj(i -> new Quote("q" + i, null)).toList(), 0));

    assertThat(bot.mod("!addquote more")).isEqualTo("A channel can have 5000 quotes.");
  }

  @Test
  void onlyModeratorsEditInEitherSpelling() {
    assertThat(bot.viewer("!addquote mine")).isEmpty();
    assertThat(bot.viewer("!quote add mine")).isEqualTo("Only moderators can change the quotes.");
    assertThat(bot.mod("!quote add ours")).isEqualTo("Added quote #1.");

    bot.mod("!commands disable !delquote");
    assertThat(bot.mod("!quote remove 1")).contains("turned off");
    bot.mod("!commands enable !delquote");
    assertThat(bot.mod("!quote remove 1")).isEqualTo("Deleted quote #1.");
  }

  @Test
  void theVariableGivesTheTextAndRunsNothingInIt() {
    add("$(count) wins", "!ban Bob");

    assertThat(bot.render("He said: $(quote 1)", "")).isEqualTo("He said: $(count) wins");
    assertThat(bot.render("$(quote $(query))", "2")).contains("!ban Bob").doesNotStartWith("!");
    bot.mod("!delquote 2");
    assertThat(bot.render("$(quote)", "")).isEqualTo("$(count) wins");
  }

  @Test
  void aCustomQuoteCommandStays() {
    bot.mod("!addcom !quote Mine");

    assertThat(bot.viewer("!quote")).isEqualTo("Mine");
  }

  @Test
  void aRestoreKeepsTheNumbersAndFreesNone() {
    add("one", "two");
    bot.mod("!delquote 1");
    String backup = bot.export();
    add("three");

    bot.read(backup).applyTo(bot.settings());
    add("four");

    assertThat(bot.settings().get(Quotes.SETTING).quotes())
        .containsExactly(new Quote("two", 2), new Quote("four", 4));
  }

  @Test
  void anEditedBackupMayLeaveNumbersOutButNotRepeatOne() {
    String file = "{\"kickstand\": 1, \"settings\": {\"kickstand-quotes\": {\"quotes\": [%s]}}}";
    bot.read(file.formatted("{\"text\": \"a\"}, {\"text\": \"b\", \"number\": 7}"))
        .applyTo(bot.settings());

    assertThat(bot.mod("!quote 8")).isEqualTo("Quote #8: a");
    assertThatThrownBy(
            () ->
                bot.read(
                    file.formatted(
                        "{\"text\": \"a\", \"number\": 7}, {\"text\": \"b\", \"number\": 7}")))
        .hasMessageContaining("repeats #7");
  }
}
