package dev.kickstand.outbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageSplitterTest {
  private static final List<String> GRAPHEMES =
      List.of("a", "Z", "é", "e\u0301", "世", "😀", "👨‍👩‍👧", "🇸🇪", "👍🏽", "!", "/", ".");

  private static List<String> split(String text, int limit) {
    return MessageSplitter.split(text, part -> part.length() <= limit);
  }

  @Test
  void anEmojiAtTheLimitIsNotHalved() {
    assertThat(split("a".repeat(499) + "😀😀", 500)).containsExactly("a".repeat(499), "😀😀");
  }

  @Test
  void cutsFallBetweenWords() {
    assertThat(split("one two three four", 9)).containsExactly("one two", "three", "four");
  }

  @Test
  void lineBreaksBecomeSpacesAndBlankTextIsNothing() {
    assertThat(split("one\r\n/ban two\u2028three\0", 500)).containsExactly("one /ban two three");
    assertThat(split(" \n\t", 500)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"!settitle", "/ban", ".mod"})
  void aCutNeverPutsACommandFirst(String command) {
    assertThat(split("x".repeat(19) + " " + command + " me", 20))
        .containsExactly("x".repeat(19), "… " + command + " me");
  }

  @Test
  void aGraphemeLongerThanAMessageIsCutBetweenCodePoints() {
    String tower = "a" + "\u0301".repeat(30);

    assertThat(split(tower, 20)).containsExactly(tower.substring(0, 20), tower.substring(20));
  }

  @Test
  void anyTextKeepsItsGraphemesInOrderInPartsThatFit() {
    Random random = new Random(20_261_218);
    for (int round = 0; round < 2000; round++) {
      int limit = 12 + random.nextInt(40);
      int wordLength = 1 + random.nextInt(30);
      List<String> graphemes =
          random
              .ints(1 + random.nextInt(120), 0, GRAPHEMES.size())
              .mapToObj(GRAPHEMES::get)
              .toList();
      String text =
          graphemes.stream()
              .map(each -> random.nextInt(wordLength) == 0 ? each + " " : each)
              .collect(joining());

      List<String> parts = split(text, limit);

      assertThat(parts).as(text).allMatch(part -> !part.isBlank() && part.length() <= limit);
      assertThat(parts.subList(1, parts.size()))
          .as(text)
          .noneMatch(part -> part.matches("[!/.].*"));
      assertThat(
              parts.stream()
                  .flatMap(
                      part ->
                          Pattern.compile("\\X")
                              .matcher(part.replace("… ", ""))
                              .results()
                              .map(MatchResult::group))
                  .filter(each -> !each.equals(" ")))
          .as(text)
          .containsExactlyElementsOf(graphemes);
    }
  }
}
