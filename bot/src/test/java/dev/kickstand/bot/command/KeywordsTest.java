package dev.kickstand.bot.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.event.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeywordsTest {
  private final Bot bot = new Bot();

  private void add(String name, String options, String... keywords) {
    assertThat(bot.mod("!addcom !" + name + " -cd=0 " + options + " " + name)).startsWith("Added");
    for (String keyword : keywords) {
      assertThat(bot.mod("!cmd keyword add " + name + " " + keyword)).startsWith("Changed");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
    what game ⇒ so WHAT   game is this? ⇒ true
    "what game" ⇒ what game ⇒ true
    what game ⇒ what gamer ⇒ false
    what game ⇒ somewhat game ⇒ false
    café ⇒ a CAFE, please ⇒ true
    ゲーム ⇒ 何のゲームですか ⇒ true
    🍕 ⇒ yum🍕🍕 ⇒ true
    c++ ⇒ is it c++? ⇒ true
    ~/^how (old|tall)/i ⇒ How tall is he ⇒ true
    ~/^how (old|tall)/i ⇒ and how tall ⇒ false
    """)
  void aPhraseIsFoundAsWholeWordsAnywhere(String keyword, String message, boolean answers) {
    add("x", "", keyword);

    assertThat(bot.viewer(message)).isEqualTo(answers ? "x" : "");
  }

  @Test
  void keywordsComeAndGoInChat() {
    add("x", "", "what game", "WHAT GAME", "playing");
    assertThat(bot.mod("!cmd keywords x"))
        .isEqualTo("Command !x (keywords \"what game\", \"playing\") -cd=0 x");

    bot.mod("!cmd keyword remove x What Game");

    assertThat(Stream.of("what game", "playing?", "!x").map(bot::viewer))
        .containsExactly("", "x", "x");
  }

  @Test
  void oneCommandAnswersByNameThenTheFirstThenTheLongest() {
    add("short", "", "new");
    add("long", "", "new york");
    add("regex", "", "~/n.w/");
    add("other", "", "pizza");

    assertThat(
            Stream.of(
                    "new york pizza",
                    "pizza in new york",
                    "new yorker",
                    "now",
                    "!other new",
                    "!ping new")
                .map(bot::viewer))
        .containsExactly("long", "other", "short", "regex", "other", "Pong!");
  }

  @Test
  void aKeywordThatTheSenderMayNotUseGivesWayToAnother() {
    add("staff", "-ul=moderator", "help");
    add("off", "-disable", "help");
    add("all", "", "please");

    assertThat(bot.viewer("help")).isEmpty();
    assertThat(bot.viewer("help please")).isEqualTo("all");
    assertThat(bot.viewer("!staff please")).isEmpty();
    assertThat(bot.mod("help please")).isEqualTo("staff");
  }

  @Test
  void itSharesCooldownAndCounterWithTheNameAndHasNoArguments() {
    bot.mod("!addcom !rip -cd=5 $(count) $(touser)");
    bot.mod("!cmd keyword add rip died");
    bot.channel.crashOnce("custom-commands");

    assertThat(bot.from("Ann", "he died again")).isEqualTo("1 Ann");
    assertThat(bot.viewer("!rip")).isEmpty();
    bot.waitSeconds(5);
    assertThat(bot.viewer("!rip Bob")).isEqualTo("2 Bob");
  }

  @Test
  void anEmoteIsFoundByItsName() {
    add("x", "");
    bot.hear(
        bot.events()
            .line("!cmd keyword add x ")
            .emote("KEKW", "[emote:1:KEKW]")
            .as(Role.MODERATOR)
            .build());

    assertThat(bot.hear(bot.events().line("ha ").emote("KEKW", "[emote:1:KEKW]").build()))
        .isEqualTo("x");
  }

  @Test
  void otherChatAndLateChatRunNothing() {
    add("x", "", "hello");

    assertThat(bot.channel.chat("good evening").handlers()).isEmpty();
    assertThat(
            bot.channel
                .deliverLate(bot.events().line("hello").as(Role.MODERATOR).build())
                .handlers())
        .isEmpty();
  }

  @Test
  void aChannelsRegexesAreLimitedTogether() {
    add("x", "");

    List<String> answers =
        IntStream.range(0, 6)
            .mapToObj(i -> bot.mod("!cmd keyword add x ~/" + i + "[a-z]{400}/"))
            .toList();

    assertThat(answers.subList(0, 4)).containsOnly("Changed !x.");
    assertThat(answers.get(5)).contains("too large together");
    assertThat(bot.mod("!cmd keyword add x a phrase")).isEqualTo("Changed !x.");
  }

  @Test
  void theIndexAgreesWithAPlainSearch() {
    Random random = new Random(1);
    IntFunction<String> words =
        count ->
            Stream.generate(() -> List.of("a", "ab", "b", "ba", "abc", "c").get(random.nextInt(6)))
                .limit(count)
                .collect(Collectors.joining(" "));
    List<String> phrases =
        Stream.generate(() -> words.apply(2 + random.nextInt(2))).distinct().limit(25).toList();
    phrases.forEach(phrase -> add(phrase.replace(' ', '_'), "", phrase));

    for (int i = 0; i < 500; i++) {
      String message = " " + words.apply(5) + " ";
      String expected =
          phrases.stream()
              .filter(phrase -> message.contains(" " + phrase + " "))
              .min(
                  Comparator.<String>comparingInt(phrase -> message.indexOf(" " + phrase + " "))
                      .thenComparingInt(phrase -> -phrase.length()))
              .orElse("");
      assertThat(bot.viewer(message)).as(message).isEqualTo(expected.replace(' ', '_'));
    }
  }

  @Test
  void aBackupCarriesKeywordsAndCost() {
    add("x", "-cost=7", "what game", "~/a,b/");
    Bot other = new Bot();

    other.read(bot.export()).applyTo(other.settings());

    assertThat(other.mod("!cmd show x"))
        .isEqualTo("Command !x (keywords \"what game\", \"~/a,b/\") -cd=0 -cost=7 x");
  }

  @Test
  void aCommandStoredWithoutThemHasNone() {
    CustomCommand stored =
        CustomCommands.SETTING
            .fromJson("{\"commands\": [{\"name\": \"!x\", \"response\": \"x\"}]}")
            .commands()
            .get(0);

    assertThat(stored.keywords()).isEmpty();
    assertThat(stored.cost()).isZero();
  }
}
