package dev.kickstand.bot.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Bot;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.testkit.Action;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CooldownTest {
  private final Bot bot = new Bot();

  @Test
  void theGlobalOneSilencesEveryoneAndIsNotProlongedByTrying() {
    bot.mod("!addcom !x -cd=30 yes");

    assertThat(bot.from("Ann", "!x")).isEqualTo("yes");
    bot.waitSeconds(29);
    assertThat(bot.from("Bob", "!x")).isEmpty();
    assertThat(bot.mod("!x")).isEmpty();
    bot.waitSeconds(1);
    assertThat(bot.from("Bob", "!x")).isEqualTo("yes");
  }

  @Test
  void aLineThatOneStopsDoesNotStartTheOther() {
    bot.mod("!addcom !x -cd=10 -ucd=60 yes");
    bot.from("Ann", "!x");
    assertThat(bot.from("Bob", "!x")).isEmpty();
    bot.waitSeconds(10);

    assertThat(bot.from("Ann", "!x")).isEmpty();
    assertThat(bot.from("Bob", "!x")).isEqualTo("yes");
  }

  @Test
  void moderatorsCanSkipItWithoutStartingIt() {
    bot.mod("!addcom !x -cd=30 -modskip=on yes");

    assertThat(List.of(bot.mod("!x"), bot.viewer("!x"), bot.mod("!x"), bot.viewer("!x")))
        .containsExactly("yes", "yes", "yes", "");
  }

  @Test
  void aRetryIsNotStoppedByTheCooldownThatItStarted() {
    Cooldown minute = new Cooldown(60, 60, false);
    BuiltIn clear =
        BuiltIn.named("!clear", "Deletes the line")
            .cooldown(minute)
            .does(call -> call.channel().controls().deleteMessage("m"));
    App app = new App();
    new Commands(List.of(List.of(clear))).register(app);
    TestChannel channel = TestChannel.kick(app);
    channel.controls().failNext(new ApiException.TryLater("delete", 503, "busy"));

    assertThat(channel.chat("!clear").actions()).containsExactly(new Action.Delete("m"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"!addcom !x yes", "!cmd add x yes"})
  void aNewCommandWaitsFiveSeconds(String add) {
    bot.mod(add);

    assertThat(bot.from("Ann", "!x")).isEqualTo("yes");
    bot.waitSeconds(4);
    assertThat(bot.from("Bob", "!x")).isEmpty();
    bot.waitSeconds(1);
    assertThat(bot.from("Bob", "!x")).isEqualTo("yes");
  }

  @Test
  void aLineFromAnotherChannelSkipsNothing() {
    bot.channel.set(CommandSettings.SETTING, new CommandSettings("!", Map.of(), true));
    bot.mod("!addcom !x -modskip=on yes");
    bot.viewer("!x");

    assertThat(bot.hear(bot.events().line("!x").as(Role.MODERATOR).fromOtherChannel().build()))
        .isEmpty();
  }

  @Test
  void noCooldownCostsNoMemory() {
    bot.mod("!addcom !x -cd=0 yes");

    assertThat(bot.channel.chat("!x").memoryCalls()).isZero();
  }

  @Test
  void pingWaitsForEachViewer() {
    Bot pinged = new Bot();

    assertThat(
            List.of(
                pinged.from("ann", "!ping"),
                pinged.from("ann", "!ping"),
                pinged.from("bob", "!ping")))
        .containsExactly("Pong!", "", "Pong!");
    pinged.waitSeconds(5);
    assertThat(pinged.from("ann", "!ping")).isEqualTo("Pong!");
  }
}
