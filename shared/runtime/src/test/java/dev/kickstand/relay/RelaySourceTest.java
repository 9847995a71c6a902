package dev.kickstand.relay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelaySourceTest {
  @ParameterizedTest
  @CsvSource({
    "abcdefghijk, true",
    "UCdefghijkl, true",
    "video-1, true",
    "UC0123456789abcdefghijkl, false",
    "UCshort, false",
    "@handle1234, false"
  })
  void aYouTubeNameIsAVideoOrAChannel(String name, boolean video) {
    assertThat(RelaySource.YouTube.parse("youtube:" + name).orElseThrow().isVideo())
        .isEqualTo(video);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "somestreamer", "a1,b2", "https://example.com/watch"})
  void anythingElseIsRefused(String name) {
    assertThat(RelaySource.YouTube.parse("youtube:" + name)).isEmpty();
  }
}
