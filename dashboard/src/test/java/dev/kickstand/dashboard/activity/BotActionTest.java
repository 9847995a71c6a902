package dev.kickstand.dashboard.activity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.channel.History;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BotActionTest {
  @ParameterizedTest
  @CsvSource({"ban, Banned", "timeout, Timed out", "unban, Unbanned"})
  void aModeratorsSanctionNamesBothPeople(String action, String verb) {
    BotAction shown =
        BotAction.of(
            new History.Note(action, Map.of("rule", "!" + action, "user", "ann", "by", "Bob")));

    assertThat(shown.verb()).isEqualTo(verb);
    assertThat(shown.detail()).isEqualTo("ann, by Bob.");
  }
}
