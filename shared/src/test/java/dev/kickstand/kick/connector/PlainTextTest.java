package dev.kickstand.kick.connector;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      🎉🎉 Welcome, @some_name!!! 🎉 | Welcome some_name
      Don't pay 1.5, okay?           | Don't pay 1.5 okay
      hi[emote:12:wave]there         | hi wave there
      a.b.c.d.e.f g.h                | a.b.c.d.e.f g h
      ★ नमस्ते こんにちは ★          | नमस्ते こんにちは
      🎉 /ban someone                | ban someone
      """)
  void keepsTheWords(String text, String plain) {
    assertThat(PlainText.of(text)).contains(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"🎉 !!!", "already plain"})
  void isAbsentWhenASecondTryIsPointless(String text) {
    assertThat(PlainText.of(text)).isEmpty();
  }

  @Test
  void neverGrowsAndNeverBecomesACommand() {
    List<String> pieces = List.of("a", "7", " ", "!", "/", ".", "🎉", "é", "[emote:1:x]", "_");
    Random random = new Random(3);
    for (int round = 0; round < 500; round++) {
      String text =
          "!a" + random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(joining());

      assertThat(PlainText.of(text).orElseThrow())
          .startsWith("a")
          .hasSizeLessThan(text.length())
          .doesNotContain("!", "🎉", "[");
    }
  }
}
