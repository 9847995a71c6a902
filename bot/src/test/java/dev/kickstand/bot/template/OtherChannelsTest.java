package dev.kickstand.bot.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Bot;
import dev.kickstand.handler.Controls;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherChannelsTest {
  private static Bot knowingBob(Platform platform) {
    Bot bot = new Bot(platform);
    Instant now = bot.channel.now();
    Controls.StreamInfo stream =
        new Controls.StreamInfo(true, now.minusSeconds(3600), "$(count) {{url}}", "Chess");
    bot.channel
        .controls()
        .profileIs(
            new Controls.Profile(
                bot.events().user("Bob"),
                stream,
                25,
                List.of("English"),
                now.minus(Duration.ofDays(367))));
    bot.channel.controls().countIs(Controls.Audience.FOLLOWERS, 1200);
    return bot;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ${game ${1}} ${channel ${1}} ${game.${1}}; @bob; Chess Bob Chess
      $(twitch $(touser) "{{url}} {{game}}"); Bob; https://kick.com/bob Chess
      $(twitch $(1) "{{viewers}}, {{followers}}, {{subscriberCount}}"); Bob; 25, 1200, unknown
      $(twitch $(1) "{{status}} {{uptimeLength}} {{createdLength}} {{tags}}"); Bob; live 1 hour 1 year 2 days English
      $(twitch $(1) "{{title}} $(2)"); Bob {{game}}; $(count) {{url}} {{game}}
      $(twitch $(1)); Bob; Bob is live in Chess with 25 viewers, for 1 hour: https://kick.com/bob
      $(game $(1)) $(twitch $(1) "{{url}}"); ../nobody; unknown unknown
      $(uptime $(1)) $(channel $(1)); ``; offline Streamer
      """)
  void variablesTellOfTheChannelThatIsNamed(String response, String input, String expected) {
    assertThat(knowingBob(Platform.KICK).render(response, input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"KICK, https://kick.com/bob", "TWITCH, https://twitch.tv/bob"})
  void aModeratorCanShoutOut(Platform platform, String link) {
    Bot bot = knowingBob(platform);

    assertThat(bot.viewer("!so Bob")).isEmpty();
    assertThat(bot.mod("!so @bob")).isEqualTo("Go and follow Bob, who is live in Chess! " + link);
    assertThat(bot.mod("!so Nobody")).endsWith("has nobody called Nobody.");
    assertThat(bot.mod("!so")).startsWith("Usage: !so NAME");
  }

  @Test
  void aPlatformThatIsDownIsAskedOnce() {
    Bot bot = knowingBob(Platform.KICK);
    bot.mod("!addcom !t $(game $(1)) $(game $(2))");
    bot.channel.controls().failNext(new ApiException.TryLater("GET", 503, "down"));

    assertThat(bot.viewer("!t Cy Bob")).isEqualTo("unknown unknown");
  }
}
