package dev.kickstand.bot.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Bot;
import dev.kickstand.event.Role;
import dev.kickstand.testkit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LateCommandsTest {
  private final Bot bot = new Bot(Platform.TWITCH);

  private Outcome late(Role role, String text) {
    bot.events().user("ann");
    return bot.channel.deliverLate(bot.events().line(text).as(role).build());
  }

  @ParameterizedTest
  @CsvSource({
    "!ban ann, Ban",
    "!timeout ann, Timeout",
    "!unban ann, Unban",
    "!title New, SetTitle"
  })
  void aModeratorsOrderIsCarriedOutWithoutAnAnswer(String line, String action) {
    Outcome outcome = late(Role.MODERATOR, line);

    assertThat(outcome.actions())
        .extracting(each -> each.getClass().getSimpleName())
        .containsExactly(action);
    assertThat(outcome.said()).isEmpty();
    assertThat(outcome.notes()).extracting(Outcome.Note::action).contains("command-late");
  }

  @Test
  void anEditAndAShortcutForABanRunToo() {
    late(Role.MODERATOR, "!commands add !b -a=!ban");

    assertThat(late(Role.MODERATOR, "!b ann").actions()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"!marker", "!poll end", "!raid ann"})
  void oneThatBelongsToItsMomentIsParked(String line) {
    assertThatThrownBy(() -> late(Role.BROADCASTER, line))
        .hasMessageContaining("arrived minutes late");
  }

  @Test
  void aBanWhoseLookUpFailsIsParkedWhenLateAndAnsweredWhenNot() {
    bot.channel.controls().failNext(new ApiException.TryLater("look-up", 0, "no answer"));
    assertThat(bot.mod("!ban ann")).isEqualTo("Twitch is not answering just now.");

    bot.channel.controls().failNext(new ApiException.TryLater("look-up", 0, "no answer"));
    assertThatThrownBy(() -> late(Role.MODERATOR, "!ban ann")).hasMessageContaining("arrived late");
  }

  @ParameterizedTest
  @CsvSource({"!ban nobody, command-failed", "!dice, command-skipped"})
  void whatIsNotDoneIsNoted(String line, String note) {
    assertThat(late(Role.MODERATOR, line).notes()).extracting(Outcome.Note::action).contains(note);
  }

  @Test
  void aViewersCommandRunsNothing() {
    assertThat(late(Role.VIEWER, "!ping").handlers()).isEmpty();
  }
}
