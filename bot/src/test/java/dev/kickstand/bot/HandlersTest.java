package dev.kickstand.bot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.testkit.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HandlersTest {
  @ParameterizedTest
  @EnumSource(Platform.class)
  void answersEveryPingAndThanksAFollower(Platform platform) {
    Bot bot = new Bot(platform);

    assertThat(bot.channel.chat("!ping").replies()).containsExactly("Pong!");
    assertThat(bot.from("Bob", "!ping")).isEqualTo("Pong!");
    assertThat(bot.hear(bot.events().follow("Ann"))).isEqualTo("Thanks for the follow, Ann!");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello",
        "",
        " ",
        "!",
        "!nope",
        "say !ping",
        "!pingg",
        "!ban x",
        "!secret",
        "!off"
      })
  void aLineThatTriggersNothingRunsNoHandlerAndTouchesNoMemory(String line) {
    Bot bot = new Bot();
    bot.mod("!addcom !secret -ul=mod text");
    bot.mod("!addcom !off -disable text");

    Outcome outcome = bot.channel.chat(line);

    assertThat(outcome.handlers()).isEmpty();
    assertThat(outcome.memoryCalls()).isZero();
  }

  @Test
  void moderationComesBeforeCommands() {
    Bot bot = new Bot();
    bot.channel.set(WordList.SETTING, new WordList(List.of("spam"), List.of()));

    assertThat(bot.channel.chat("!hug spam").handlers()).containsExactly("moderation");
  }

  @Test
  void aPermitLetsALinkThrough() {
    Bot bot = new Bot();
    bot.mod("!filters links on");

    assertThat(bot.mod("!permit @Ann")).isEqualTo("Ann may post links for 1 minute.");
    assertThat(bot.channel.chat("Ann", "https://example.com").actions()).isEmpty();
    assertThat(bot.channel.chat("Bob", "https://example.com").actions()).isNotEmpty();
  }

  @Test
  void lateChatIsNotAnswered() {
    Bot bot = new Bot();

    assertThat(bot.channel.deliverLate(bot.events().line("!ping").build()).handlers()).isEmpty();
  }
}
