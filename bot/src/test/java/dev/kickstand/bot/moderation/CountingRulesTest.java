package dev.kickstand.bot.moderation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.testkit.TestChannel;
import dev.kickstand.testkit.TestLine;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountingRulesTest {
  private final TestChannel chat = Chats.with(Rule.values());

  static Stream<Arguments> lines() {
    return Stream.of(
        Arguments.of("WHY WOULD YOU DO THAT", "caps"),
        Arguments.of("ЗАЧЕМ ТЫ ЭТО СДЕЛАЛ", "caps"),
        Arguments.of("@" + "SHOUTINGWITHOUTANYSPACESATALLISSTILLSHOUTING", "caps"),
        Arguments.of("GG WP", "none"),
        Arguments.of("KEKW KEKW KEKW", "none"),
        Arguments.of("LUL LUL LUL LUL", "none"),
        Arguments.of("OMEGALUL he fell OMEGALUL", "none"),
        Arguments.of("KEKW WHY WOULD YOU DO THAT", "caps"),
        Arguments.of("@A_VERY_LOUD_NAME_HERE hi", "none"),
        Arguments.of("I think NASA and the BBC and UNESCO agree", "none"),
        Arguments.of("これは大文字ではありません、そうですよね", "none"),
        Arguments.of("नमस्ते दोस्तों आप सब कैसे हैं मैं ठीक हूँ", "none"),
        Arguments.of("#$%^&*()_+{}|:<>", "symbols"),
        Arguments.of("⣿⣷⣄⡀⣿⣷⣄⡀⣿⣷⣄⡀⣿⣷", "symbols"),
        Arguments.of("hi" + "\u0301\u0316\u0334".repeat(6), "symbols"),
        Arguments.of("what?! :-) ¯\\_(ツ)_/¯ that was close", "none"),
        Arguments.of("n" + "o".repeat(10), "none"),
        Arguments.of("n" + "oO\u200B".repeat(6), "repeats"),
        Arguments.of("go team ".repeat(10).strip(), "none"),
        Arguments.of("go team ".repeat(11).strip(), "repeats"),
        Arguments.of("😀😁😂🤣😃😄😅😆😉😊", "none"),
        Arguments.of("😀😁😂🤣😃😄😅😆😉😊😋", "emotes"),
        Arguments.of("👨‍👩‍👧‍👦 👍🏽 🇳🇴🇧🇷 ❤️ 👨‍👩‍👧‍👦 👍🏽 🇳🇴🇧🇷 ❤️", "none"),
        Arguments.of(distinctLetters(300) + " \u034F", "none"),
        Arguments.of(distinctLetters(300) + " \uDB40\uDC00", "none"),
        Arguments.of(distinctLetters(301), "length"));
  }

  private static String distinctLetters(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Character.toString(0x20000 + i))
        .collect(joining());
  }

  @ParameterizedTest
  @MethodSource("lines")
  void judges(String text, String rule) {
    assertThat(Chats.ruleOf(chat.chat(text))).isEqualTo(rule);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LUL", "KEKW", "spam", ":-)", "a.com", "AVeryLongNameOfAnEmoteThatGoesOnAndOn"})
  void emotesTripNothingButTheEmoteFilter(String name) {
    chat.settings().update(WordList.SETTING, list -> list.banning(List.of("spam", "emote")));
    TestLine line = chat.events().line("hi ");
    for (int i = 0; i < 10; i++) {
      line.emote(name, "[emote:1:" + name + "]").text(" ");
    }

    assertThat(chat.deliver(line.build()).handlers()).isEmpty();
    assertThat(Chats.ruleOf(chat.deliver(line.emote(name).build()))).isEqualTo("emotes");
  }

  @Test
  void anActionIsJudgedWithoutItsWrapper() {
    chat.settings().update(WordList.SETTING, list -> list.banning(List.of("action", "spam")));

    assertThat(Chats.ruleOf(chat.chat("\u0001ACTION WAVES BACK\u0001"))).isEqualTo("none");
    assertThat(Chats.ruleOf(chat.chat("\u0001ACTION spam\u0001"))).isEqualTo("words");
  }

  @Test
  void aLinksCapitalsAndSymbolsAreNotTheSenders() {
    Chats.set(chat, Rule.LINKS, rule -> rule.withEnabled(false));

    assertThat(Chats.ruleOf(chat.chat("example.com/ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJ")))
        .isEqualTo("none");
  }

  @Test
  void anyTextIsJudgedWithoutFailing() {
    chat.settings()
        .update(WordList.SETTING, list -> list.banning(List.of("a", "*b*", "a*b", "$", "~/a.b/")));
    List<String> parts =
        List.of(
            "a", "b", ".", "com", "/", "http://", "@", " ", "*", "4", "\u0301", "\u200B", "\uD83D",
            "\uDE00", "ﬁ", "한", "ำ", "…", "\n", "(dot)");
    Random random = new Random(2);
    for (int round = 0; round < 5_000; round++) {
      String text =
          random.ints(random.nextInt(12), 0, parts.size()).mapToObj(parts::get).collect(joining());

      Optional<Rule> rule =
          Moderation.explain(text, Level.EVERYONE, chat.settings()).map(Violation::rule);

      assertThat(Chats.censored(chat, text).contains("#"))
          .as(text)
          .isEqualTo(rule.equals(Optional.of(Rule.WORDS)));
    }
  }

  @Test
  void theBenchmarksChatIsMostlyClean() {
    List<ChatMessage> lines = Workload.prepare(chat, 10_000, 3);

    List<Violation> found =
        lines.stream().flatMap(line -> Moderation.explain(line, chat.settings()).stream()).toList();

    assertThat(found.size()).isBetween(lines.size() / 25, lines.size() / 10);
    assertThat(found.stream().map(Violation::rule).distinct())
        .containsExactlyInAnyOrder(Rule.values());
  }

  @Test
  void aChannelsOwnEmotesAreNoShouting() {
    Bot bot = new Bot();
    bot.mod("!filters caps on");
    assertThat(bot.channel.chat("Ann", "BIGFROG BIGFROG TADPOLE").stopped()).isTrue();

    bot.mod("!filters caps allow BIGFROG, TADPOLE");
    assertThat(bot.channel.chat("Bob", "BIGFROG BIGFROG TADPOLE").stopped()).isFalse();

    bot.mod("!filters caps disallow BIGFROG");
    assertThat(bot.channel.chat("Cy", "BIGFROG BIGFROG TADPOLE").stopped()).isTrue();
  }
}
