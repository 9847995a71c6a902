package dev.kickstand.bot.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.timers.Timers;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForeignTimersTest {
  private final Bot bot = new Bot();

  @Test
  void readsNightbots() {
    CommandImport file =
        Samples.read(
            """
        {"_total": 4, "timers": [
          {"name": "rules", "message": "Be kind, {channel} says", "interval": "*/15 * * * *", "lines": 2, "enabled": true},
          {"name": "water", "message": "Drink", "interval": "0 */2 * * *", "lines": 0, "enabled": false},
          {"name": "friday", "message": "Weekend", "interval": "0 18 * * 5", "lines": 2},
          {"name": "sky", "message": "$(weather Oslo)", "interval": "*/5 * * * *", "lines": 2}]}
        """);
    file.applyTo(bot.settings());

    assertThat(file.format()).isEqualTo("Nightbot timers");
    assertThat(timers())
        .containsExactly(
            new Timers.Timer("rules", List.of("Be kind, $(channel) says"), 15, 2, false),
            new Timers.Timer("water", List.of("Drink"), 120, 0, true));
    assertThat(file.leftOut())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 4", "friday"),
            line -> assertThat(line).contains("line 5", "weather"));
  }

  @Test
  void readsStreamElementsAndKeepsTheChannelsOtherTimers() {
    Timers.Timer own = new Timers.Timer("own", List.of("Mine"), 10, 0, false);
    bot.channel.set(
        Timers.SETTING,
        new Timers(List.of(own, new Timers.Timer("Socials", List.of("Old"), 10, 0, false))));
    CommandImport file =
        Samples.read(
            """
        [{"name": "socials", "messages": ["One", "Two"], "enabled": true, "chatLines": 5,
          "online": {"enabled": true, "interval": 20}, "offline": {"enabled": true, "interval": 60}}]
        """);
    file.applyTo(bot.settings());
    file.applyTo(bot.settings());

    assertThat(timers())
        .containsExactly(own, new Timers.Timer("socials", List.of("One", "Two"), 20, 5, false));
    assertThat(file.warnings()).singleElement().asString().contains("only while you are live");
  }

  private List<Timers.Timer> timers() {
    return bot.settings().get(Timers.SETTING).timers();
  }
}
