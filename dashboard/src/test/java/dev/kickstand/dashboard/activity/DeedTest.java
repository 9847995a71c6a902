package dev.kickstand.dashboard.activity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.channel.History;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeedTest {
  @ParameterizedTest
  @CsvSource({"ban, Banned", "timeout, Timed out", "unban, Unbanned"})
  void aModeratorsSanctionNamesBothPeople(String action, String verb) {
    Deed deed =
        Deed.of(new History.Note(action, Map.of("rule", "!" + action, "user", "ann", "by", "Bob")));

    assertThat(deed.verb()).isEqualTo(verb);
    assertThat(deed.detail()).isEqualTo("ann, by Bob.");
  }
}
