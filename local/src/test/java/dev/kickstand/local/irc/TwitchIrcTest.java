package dev.kickstand.local.irc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.config.Config;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TwitchIrcTest {
  private static Optional<URI> address(String name, String value) {
    return TwitchIrc.address(Config.of(Map.of(name, value)));
  }

  @Test
  void aStandInForTwitchNeverLeadsToTheRealIrc() {
    assertThat(address("TWITCH_API_URL", "http://127.0.0.1:1")).isEmpty();
    assertThat(address(TwitchIrc.SETTING, "ws://127.0.0.1:1"))
        .contains(URI.create("ws://127.0.0.1:1"));
    assertThatThrownBy(() -> address(TwitchIrc.SETTING, "127.0.0.1"))
        .hasMessageContaining(TwitchIrc.SETTING);
  }
}
