package dev.kickstand.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextSanitizerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "gg [emote:1:KEKW] => gg KEKW",
        "[emo[emote:1:te]:2:Nested] => (emote:2:Nested]",
        "[emo\u202Ete:1:Hidden] => Hidden",
        "'a\r\nb\u2028c' => a b c",
        "| [KICK] boss: hi | => ¦ [KICK] boss: hi ¦",
        "a|b :| => a|b :|",
        "again \u034F => again",
        "👩‍👩‍👧 $1 => 👩‍👩‍👧 $1"
      })
  void keepsTheWordsAndNothingElse(String typed, String relayed) {
    assertThat(TextSanitizer.text(typed)).isEqualTo(relayed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"!x", "/me", ".x", "\u200B!x", "a\nb", "[emote:1:x]", "a | b"})
  void aPrefixCannotMakeALineACommandEither(String prefix) {
    assertThat(
            new RelayOptions(prefix, RelayOptions.BannedWords.CENSOR, "*", List.of(), false)
                .problems())
        .containsOnlyKeys("prefix");
  }
}
