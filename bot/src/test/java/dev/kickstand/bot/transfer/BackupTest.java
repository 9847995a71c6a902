package dev.kickstand.bot.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupTest {
  private final Bot bot = new Bot();
  private final String firstVersion = Samples.text("backup-1.json");

  @Test
  void theFirstVersionRestoresEverySetting() {
    CommandImport backup = Samples.read(firstVersion);
    backup.applyTo(bot.settings());

    assertThat(backup.warnings()).isEmpty();
    assertThat(backup.entries())
        .hasSize(10)
        .contains("setting timers: 1 timer", "setting banned-words: 2 entries");
    assertThat(bot.from("Ann", "?tea")).isEqualTo("Cup 42");
    assertThat(bot.from("Ann", "?hi Bob")).isEqualTo("Ann hugs Bob!");
    assertThat(bot.mod("?dice")).isEmpty();
    assertThat(bot.hear(bot.events().follow("Bob"))).isEqualTo("Welcome, Bob");
    assertThat(bot.hear(bot.events().redemption("Bob", "Hydrate", ""))).isEqualTo("Cheers");
    assertThat(bot.channel.chat("spammer").stopped()).isTrue();
    assertThat(bot.channel.chat("spamalot").stopped()).isFalse();
    assertThat(bot.channel.chat("https://example.org").stopped()).isTrue();
    assertThat(bot.settings().get(Timers.SETTING).timers())
        .containsExactly(new Timers.Timer("rules", List.of("Be kind"), 15, 5, false));
  }

  @Test
  void anExportRoundTripsWithItsCounts() {
    Samples.read(firstVersion).applyTo(bot.settings());
    bot.mod("?addcom ?odd -cd=0 \"\\ 😀 a\uFEFFb \uD83D $(count wins +3)");
    bot.viewer("?odd");
    String exported = bot.export();
    Bot restored = new Bot();

    CommandImport backup = Samples.read(exported);
    backup.applyTo(restored.settings());

    assertThat(backup.warnings()).isEmpty();
    assertThat(restored.export()).isEqualTo(exported).contains("кот");
    assertThat(restored.viewer("?odd")).isEqualTo(bot.viewer("?odd")).endsWith(" 6");
  }

  @Test
  void anUntouchedChannelRoundTripsToo() {
    String exported = bot.export();

    assertThat(Samples.read(exported).applyTo(bot.settings()).total()).isZero();
    assertThat(bot.export()).isEqualTo(exported);
  }

  @Test
  void aFullChannelRoundTrips() {
    Samples.read(Samples.addcoms("c", CustomCommands.MAX)).applyTo(bot.settings());
    List<String> words =
        IntStream.range(0, WordList.MAX_ENTRIES).mapToObj(i -> "word" + i).toList();
    bot.channel.set(WordList.SETTING, new WordList(words, List.of()));
    String exported = bot.export();
    Bot restored = new Bot();

    Samples.read(exported).applyTo(restored.settings());

    assertThat(restored.export()).isEqualTo(exported);
  }

  @Test
  void restoringKeepsLaterCommandsAndWords() {
    bot.mod("!addcom !later text");
    bot.mod("!filters words add eggs");

    Samples.read(firstVersion).applyTo(bot.settings());

    assertThat(bot.viewer("?later")).isEqualTo("text");
    assertThat(bot.settings().get(WordList.SETTING).entries())
        .containsExactly("eggs", "spam*", "кот");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "intervalMinutes": 15 | "intervalMinutes": 0 | line 32: in timers, timers[0].intervalMinutes: must be
          "level": "regular" | "level": "king" | line 10: in commands, a value of the wrong kind at commands.0.level: "king"
          Cup $(count) | Cup $(weather) | line 9: in commands, commands[0].response: uses $(weather)
          ["!tea"] | [null] | line 8: a value is needed
          ["!tea"] | ["!hi"] | line 17: in commands, commands[1].name: repeats !hi
          "account": "kick:2001", | '' | line 26: in regulars, a regular needs an account
          "permitSeconds": 90 | "permitSeconds": 1 | line 38: in filters, permitSeconds
          """)
  void aMistakeMadeInAnEditorIsRefusedWithItsLine(String sound, String spoiled, String message) {
    assertThatExceptionOfType(BadFileException.class)
        .isThrownBy(() -> Samples.read(firstVersion.replace(sound, spoiled)))
        .withMessageStartingWith(message);
  }

  @Test
  void aFileOfCountersAloneSetsThem() {
    bot.mod("!addcom !w -cd=0 $(count wins)");
    bot.viewer("!w");

    Samples.read(
            "{\"kickstand\": 1, \"settings\": {\"counter-starts\": {\"values\": {\"Wins\": 9}}}}")
        .applyTo(bot.settings());

    assertThat(bot.viewer("!w")).isEqualTo("10");
  }

  @Test
  void aMisspeltNameIsReported() {
    String edited =
        firstVersion.replace("minLines", "minLine").replace("\"rewards\"", "\"reward\"");

    assertThat(Samples.read(edited).warnings())
        .containsExactly(
            "/settings/timers/timers/0/minLine is unknown to this release.",
            "The setting reward is unknown to this release, or to the features that it runs.");
  }

  @Test
  void aClashChangesNothing() {
    bot.mod("!addcom !tea mine");
    String before = bot.export();

    assertThatExceptionOfType(BadFileException.class)
        .isThrownBy(() -> Samples.read(firstVersion).applyTo(bot.settings()))
        .withMessageContaining("!tea");
    assertThat(bot.export()).isEqualTo(before);
  }

  @Test
  void aStoreThatFailsMidwayIsLeftAsItWas() {
    String before = bot.export();

    assertThatThrownBy(
            () -> Samples.read(firstVersion).applyTo(new NoRoomForCommands(bot.settings())))
        .hasMessage("no room");
    assertThat(bot.export()).isEqualTo(before);
  }

  private record NoRoomForCommands(Settings real) implements Settings {
    @Override
    public <T> T get(Setting<T> setting) {
      return real.get(setting);
    }

    @Override
    public <T, R> R get(Setting.Derived<T, R> derived) {
      return real.get(derived);
    }

    @Override
    public <T> T update(Setting<T> setting, UnaryOperator<T> change) {
      if (setting.equals(CustomCommands.SETTING)) {
        throw new IllegalStateException("no room");
      }
      return real.update(setting, change);
    }
  }
}
