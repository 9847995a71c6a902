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
      ★ Join: https://discord.gg/a-b_c?x=1&y=2! ★ | Join https://discord.gg/a-b_c?x=1&y=2
      (see www.example.co.uk/a/b/c/d/e/f/).  | see www.example.co.uk/a/b/c/d/e/f/
      ★ https://en.wikipedia.org/wiki/Go_(game)🎉 | https://en.wikipedia.org/wiki/Go_(game)
      ★ tiktok.com/@me, me+biz@example.com ★ | tiktok.com/@me me+biz@example.com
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
