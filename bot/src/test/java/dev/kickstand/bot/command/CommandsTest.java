package dev.kickstand.bot.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kickstand.Platform;
import dev.kickstand.bot.Bot;
import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.access.Level;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private final Bot bot = new Bot();
  private final Commands commands = Handlers.commands();

  @ParameterizedTest
  @CsvSource({
    "!ping, The built-in command !ping answers: it is open to everyone.",
    "!ban Bob, The built-in command !ban is only for moderator and above.",
    "!dice, The built-in command !dice is turned off.",
    "!N, The custom command !n answers: it is open to everyone."
  })
  void explainsALineWithoutEffects(String text, String reason) {
    bot.mod("!commands disable !dice");
    bot.mod("!addcom !n -cd=60 $(count)");

    Match match = commands.match(bot.events().line(text).build(), bot.settings()).orElseThrow();

    assertThat(match.reason(bot.settings().get(CommandSettings.SETTING))).isEqualTo(reason);
    assertThat(bot.viewer("!n")).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({
    "!ping, true",
    "!ban x, true",
    "!otherbot, true",
    "?faq, true",
    "hello all, false",
    "!!!, false",
    "! wow, false",
    "?what, false",
    "'', false"
  })
  void knowsWhichLinesAreMeantForABot(String text, boolean expected) {
    bot.mod("!addcom ?faq text");
    bot.mod("!addcom hello text");

    assertThat(commands.isCommand(bot.events().line(text).build(), bot.settings()))
        .isEqualTo(expected);
  }

  @Test
  void aBuiltInCanBeLimitedToAPlatformAndItsScopes() {
    BuiltIn clip =
        BuiltIn.named("!clip", "Makes a clip")
            .onlyOn(Platform.TWITCH, "clips:edit")
            .does(call -> call.reply("Clipped"));
    Commands withClip = new Commands(List.of(List.of(clip)));
    App app = new App();
    withClip.register(app);
    TestChannel twitch = TestChannel.twitch(app);

    assertThat(TestChannel.kick(app).chat("!clip").handlers()).isEmpty();
    assertThat(withClip.list(Platform.KICK, bot.settings())).isEmpty();
    assertThat(twitch.chat("!clip").said()).containsExactly("Clipped");
    twitch.revokeScopes("clips:edit");
    assertThat(twitch.chat("!clip").said()).isEmpty();
  }

  @Test
  void aBuiltInsLevelCanBeRaisedButNotLowered() {
    bot.events().user("Bob");
    Map<String, CommandSettings.Adjustment> changes =
        Map.of(
            "!ping", new CommandSettings.Adjustment(false, Level.VIP, new Cooldown(9, 0, false)),
            "!ban", new CommandSettings.Adjustment(false, Level.EVERYONE, null));
    bot.channel.set(CommandSettings.SETTING, new CommandSettings("!", changes, false));

    assertThat(
            List.of(
                bot.viewer("!ping"), bot.viewer("!ban Bob"), bot.mod("!ping"), bot.mod("!ping")))
        .containsExactly("", "", "Pong!", "");
  }

  @Test
  void eachBuiltInCanBeTurnedOff() {
    for (Listing builtIn : commands.list(Platform.KICK, bot.settings())) {
      Bot fresh = new Bot();
      assertThat(fresh.channel.chat(Role.MODERATOR, builtIn.name()).handlers())
          .as(builtIn.name())
          .isNotEmpty();
      fresh.mod("!commands disable " + builtIn.name());
      assertThat(fresh.channel.chat(Role.MODERATOR, builtIn.name()).handlers()).isEmpty();
    }
  }

  @Test
  void twoBuiltInsCannotShareAName() {
    List<BuiltIn> ping = List.of(commands.builtIn("!ping").orElseThrow());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Commands(List.of(ping, ping)))
        .withMessageContaining("!ping");
  }
}
