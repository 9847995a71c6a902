package dev.kickstand.bot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.greetings.GreetingType;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.ChatCommand;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Feature;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Variable;
import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A developer's features beside the stock bot. */
class OwnFeaturesTest {
  record Goal(String prize, int target) {}

  private static final Setting<Goal> GOAL = new Setting<>("goal", Goal.class, new Goal("cake", 10));

  private record Own(String name, Set<String> excludes, Consumer<App> declare) implements Feature {
    @Override
    public void register(App app) {
      declare.accept(app);
    }
  }

  private static Bot with(Consumer<App> declare) {
    return Bot.with(new Own("own", Set.of(), declare));
  }

  private static ChatCommand.Builder hello() {
    return ChatCommand.named("!hello", "Says hello");
  }

  private static void greet(CommandContext call) {
    call.reply("Hello, " + call.senderName() + "!");
  }

  @Test
  void aCommandGetsThePrefixTheListAndTheSwitch() {
    Bot bot = with(app -> app.command(hello().aliases("!hi").does(OwnFeaturesTest::greet)));

    assertThat(bot.from("Ann", "!hi")).isEqualTo("Hello, Ann!");
    assertThat(bot.viewer("!commands")).contains("!hello");
    bot.mod("!commands prefix ?");
    assertThat(bot.channel.chat("?hello").handlers()).containsExactly("command.hello");
    bot.mod("?commands disable ?hello");
    assertThat(bot.viewer("?hello")).isEmpty();
  }

  @Test
  void aCommandKeepsItsRoleAndCooldowns() {
    Bot bot =
        with(
            app ->
                app.command(
                    hello()
                        .role(Role.VIP)
                        .cooldown(Duration.ofSeconds(5))
                        .userCooldown(Duration.ofSeconds(60))
                        .does(OwnFeaturesTest::greet)));
    Function<String, String> vip =
        name -> bot.hear(bot.events().line("!hello").from(name).as(Role.VIP).build());
    bot.events().user("Reg");
    bot.mod("!regulars add Reg");

    assertThat(bot.from("Reg", "!hello")).isEmpty();
    assertThat(Stream.of("Ann", "Bob").map(vip)).containsExactly("Hello, Ann!", "");
    bot.waitSeconds(5);
    assertThat(Stream.of("Ann", "Bob").map(vip)).containsExactly("", "Hello, Bob!");
    assertThat(bot.mod("!hello")).isEqualTo("Hello, moderator!");
  }

  @Test
  void aCommandRefusesBadInputAndNeverEchoesACommand() {
    Bot bot =
        with(
            app ->
                app.command(
                    ChatCommand.named("!echo", "Repeats")
                        .does(
                            call -> {
                              if (call.arguments().isEmpty()) {
                                throw call.usage("TEXT");
                              }
                              call.say(call.plainTextFrom(0));
                            })));

    assertThat(bot.viewer("!echo")).isEqualTo("Usage: !echo TEXT");
    assertThat(bot.viewer("!echo /ban Bob")).isEqualTo("“/ban Bob”");
  }

  @Test
  void aStockNameGivesWayAndAChannelsOwnCommandBeatsBoth() {
    Bot bot =
        with(
            app -> {
              app.command(
                  ChatCommand.named("!dice", "Loaded")
                      .aliases("!settitle")
                      .does(call -> call.reply("Six")));
              app.variable(Variable.of("game", "", use -> "chess"));
            });

    assertThat(Stream.of("!dice", "!settitle x", "!title x").map(bot::mod))
        .containsExactly("Six", "Six", "The title is now: x");
    assertThat(bot.render("$(game)", "")).isEqualTo("chess");
    bot.mod("!addcom !dice One");
    assertThat(bot.viewer("!dice")).isEqualTo("One");
  }

  @Test
  void stockFeaturesCanBeLeftOutOrReplaced() {
    Bot bot = Bot.with(new Own("games", Set.of("greetings"), app -> {}));

    assertThat(bot.viewer("!dice")).isEmpty();
    assertThat(bot.hear(bot.events().follow("Ann"))).isEmpty();
    assertThat(bot.viewer("!uptime")).isEqualTo("Streamer is offline.");
    assertThat(bot.export()).contains("\"timers\"").doesNotContain("\"greetings\"");
  }

  @ParameterizedTest
  @MethodSource
  void theBotWorksWithoutAFeatureAndThoseThatNeedIt(String name) {
    Set<String> excluded =
        switch (name) {
          case "commands" ->
              Set.of(name, "moderation", "regulars", "games", "stream", "bans", "twitch");
          case "variables" -> Set.of(name, "greetings");
          default -> Set.of(name);
        };
    Bot bot = Bot.with(new Own("own", excluded, app -> {}));

    assertThat(bot.viewer("!ping").isEmpty()).isEqualTo(excluded.contains("games"));
    assertThat(bot.read(bot.export()).warnings()).isEmpty();
  }

  static Stream<String> theBotWorksWithoutAFeatureAndThoseThatNeedIt() {
    return ServiceLoader.load(Feature.class).stream().map(found -> found.get().name());
  }

  @Test
  void moderationComesBeforeAFeatureAndCommandsAfterIt() {
    Bot bot = with(app -> app.on(ChatMessage.class, "own", (line, channel) -> {}));
    bot.channel.set(WordList.SETTING, new WordList(List.of("spam"), List.of()));

    assertThat(bot.channel.chat("spam").handlers()).containsExactly("moderation");
    assertThat(bot.channel.chat("!ping").handlers()).containsExactly("own", "command.ping");
  }

  @Test
  void aVariableWorksInEveryKindOfMessageAndStaysText() {
    Bot bot =
        with(
            app ->
                app.variable(
                    Variable.of("shout", "", use -> use.arguments().get(0) + "!!")
                        .withArguments(
                            "WORD",
                            words -> {
                              if (words.size() != 1) {
                                throw new BadInputException("needs one word");
                              }
                            })));
    bot.settings()
        .update(
            Greetings.SETTING,
            all ->
                all.with(GreetingType.FOLLOW, new Greetings.Greeting("$(shout $(user))", false)));

    assertThat(bot.render("$(shout $(query))", "$(count) x")).isEqualTo("$(count) x!!");
    assertThat(bot.hear(bot.events().follow("Ann"))).isEqualTo("Ann!!");
    assertThat(bot.mod("!addcom !x $(shout)"))
        .isEqualTo("The response uses $(shout), which needs one word.");
    assertThat(bot.read("!addcom !y $(shout hi)").leftOut()).isEmpty();
    assertThat(bot.read(bot.export()).warnings()).isEmpty();
    assertThat(new Bot().read("!addcom !y $(shout hi)").leftOut())
        .singleElement()
        .asString()
        .contains("not supported");
  }

  @Test
  void aDeclaredSettingIsBackedUpCheckedAndRestored() {
    Consumer<App> declare =
        app ->
            app.setting(GOAL, "Goal", "")
                .require("target", goal -> goal.target() > 0, "must be above 0");
    Bot from = with(declare);
    from.channel.set(GOAL, new Goal("pie", 77));
    Bot to = with(declare);

    assertThatThrownBy(() -> to.read(from.export().replace(": 77", ": 0")))
        .isInstanceOf(BadFileException.class)
        .hasMessageMatching("line \\d+: in goal, target: must be above 0");
    to.read(from.export()).applyTo(to.settings());
    assertThat(to.settings().get(GOAL)).isEqualTo(new Goal("pie", 77));
    assertThat(new Bot().read(from.export()).warnings())
        .singleElement()
        .asString()
        .startsWith("The setting goal is unknown");
  }

  @Test
  void aBuiltInKeepsItsOwnTermsAsAChatCommand() {
    BuiltIn old =
        BuiltIn.named("!hello", "Says hello")
            .level(Level.REGULAR)
            .cooldown(new Cooldown(30, 0, false))
            .does(call -> call.reply("On " + call.platform()));
    Bot bot = with(app -> app.command(old.toChatCommand()));

    assertThat(List.of(bot.viewer("!hello"), bot.mod("!hello"), bot.mod("!hello")))
        .containsExactly("", "On Kick", "");
  }
}
