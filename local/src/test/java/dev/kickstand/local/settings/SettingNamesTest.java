package dev.kickstand.local.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingNamesTest {
  @ParameterizedTest
  @CsvSource({
    "KICK_CLIENTID, KICK_CLIENT_ID",
    "kick-client-secret, KICK_CLIENT_SECRET",
    "TWITCH_CLIENT_SECERT, TWITCH_CLIENT_SECRET",
    "ALLOWED_CHANNEL, ALLOWED_CHANNELS",
    "PUBLIC_URI, PUBLIC_URL"
  })
  void aSlipIsTakenForTheNearestSetting(String typed, String meant) {
    assertThat(SettingNames.meantBy(typed)).contains(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PATH", "AWS_REGION", "PUBLIC_KEY", "GITHUB_CLIENT_ID", "API_URL"})
  void anotherProgramsVariableIsNot(String name) {
    assertThat(SettingNames.meantBy(name)).isEmpty();
  }
}
