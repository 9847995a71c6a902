package dev.kickstand.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigTest {
  @Test
  void straySpacesGoAndABlankValueIsUnset() {
    assertThat(with(" value\r").find("NAME")).contains("value");
    assertThatThrownBy(() -> with("  ").require("NAME"))
        .isInstanceOf(ConfigException.class)
        .hasMessage("NAME is not set");
  }

  @Test
  void theFallbackIsReadOnlyForAGap() {
    AtomicInteger reads = new AtomicInteger();
    Config config =
        with("first")
            .orElse(
                () -> {
                  reads.incrementAndGet();
                  return Config.of(Map.of("NAME", "second", "OTHER", "other"));
                });

    assertThat(config.require("NAME")).isEqualTo("first");
    assertThat(reads).hasValue(0);
    assertThat(config.require("OTHER")).isEqualTo("other");
  }

  @Test
  void halfAPairNamesTheMissingHalf() {
    assertThat(with("x").hasPair("ID", "SECRET")).isFalse();
    assertThatThrownBy(() -> with("x").hasPair("NAME", "SECRET"))
        .hasMessage("SECRET is not set, though NAME is");
    assertThatThrownBy(() -> with("x").hasPair("ID", "NAME"))
        .hasMessage("ID is not set, though NAME is");
  }

  @Test
  void anOriginLosesItsTrailingSlash() {
    assertThat(with("http://localhost:3000/").origin("NAME"))
        .contains(URI.create("http://localhost:3000"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "host.test",
        "ftp://host.test",
        "https://host.test/path",
        "https://host.test?q",
        "https://me:hush@host.test",
        "https://a b",
        "https://"
      })
  void anythingButAnOriginIsNamedAndNotQuoted(String value) {
    assertThatThrownBy(() -> with(value).origin("NAME"))
        .isInstanceOf(ConfigException.class)
        .hasMessageStartingWith("NAME must be an origin")
        .hasMessageNotContaining("host.test");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-5", "1.5", "ten", "99999999999999999999"})
  void aNumberIsWholeAndLargeEnough(String value) {
    assertThat(with("1").wholeNumber("NAME", 1)).contains(1L);
    assertThatThrownBy(() -> with(value).wholeNumber("NAME", 1))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("NAME", "at least 1", value);
  }

  private static Config with(String value) {
    return Config.of(Map.of("NAME", value));
  }
}
