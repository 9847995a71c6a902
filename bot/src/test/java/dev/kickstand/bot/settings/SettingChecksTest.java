package dev.kickstand.bot.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingChecksTest {
  @Test
  void eachProblemStandsBesideItsField() {
    Timers timers =
        new Timers(
            List.of(
                new Timers.Timer("rules", List.of("fine"), 5, 0, false),
                new Timers.Timer("Rules", List.of("fine", "$(nonsense 1)"), 0, -1, false)));

    assertThat(timers.problems(Bot.VARIABLES))
        .containsOnly(
            entry("timers[1].name", "repeats Rules"),
            entry("timers[1].messages[1]", "uses $(nonsense), which is not supported"),
            entry("timers[1].intervalMinutes", "must be from 1 to 1440"),
            entry("timers[1].minLines", "must be from 0 to 10000"));
  }

  @Test
  void aGreetingMayUseOnlyItsOwnOccasionsVariables() {
    Greetings.Greeting months = new Greetings.Greeting("$(months)", false);

    assertThat(
            new Greetings(Map.of("renewal", months, "follow", months, "folow", months), 0)
                .problems(Bot.VARIABLES))
        .containsOnlyKeys("messages.follow.text", "messages.folow");
  }

  @Test
  void defaultsAreFitAndAnEmptyDocumentReadsAsThem() {
    assertThat(Bot.STOCK.settings().values())
        .isNotEmpty()
        .allSatisfy(SettingChecksTest::assertDefaultsFit);
    for (Setting<?> setting :
        List.of(
            CommandSettings.SETTING,
            CustomCommands.SETTING,
            Regulars.SETTING,
            Greetings.SETTING,
            Timers.SETTING,
            Rewards.SETTING)) {
      assertThat(setting.fromJson("{}")).isEqualTo(setting.defaults());
    }
  }

  private static <T> void assertDefaultsFit(SettingDeclaration<T> declared) {
    assertThat(declared.problems(declared.setting().defaults())).isEmpty();
  }
}
