package dev.kickstand.bot.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.Bot;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.testkit.Action;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real chat clients send, and what has tripped other bots. */
class ChatOdditiesTest {
  private final Bot bot = new Bot(Platform.TWITCH);

  @ParameterizedTest
  @ValueSource(ints = {0xE0000, 0x034F, 0x206D, 0x2800, 0x200B, 0x3164})
  void theSuffixOfARepeatedLineIsNoArgument(int suffix) {
    for (String padding : List.of(" %c", "%c", "  %c ", " %c %<c")) {
      String tail = padding.formatted(suffix);
      assertThat(bot.render("$(touser)", tail)).isEqualTo("Ann");
      assertThat(bot.render("[$(query)]", "tea" + tail)).isEqualTo("[tea]");
      assertThat(bot.mod("!ping" + tail)).isEqualTo("Pong!");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a   b", "a\tb", "a\u00A0b", "a\u3000b", " a \u2060 b "})
  void anyRunOfSpaceSeparatesWords(String arguments) {
    assertThat(bot.render("$(1)+$(2)+$(3)", arguments)).isEqualTo("a+b+");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"👩\u200D💻", "❤\uFE0F", "می\u200Cروم", "🏴\uDB40\uDC67\uDB40\uDC62\uDB40\uDC7F"})
  void invisibleCharactersThatBuildAWordStay(String word) {
    assertThat(bot.render("$(query)", word)).isEqualTo(word);
  }

  @Test
  void aMentionIsSkippedOnlyOnARealReply() {
    bot.mod("!addcom !rules -cd=0 Be kind, $(touser)");

    assertThat(bot.hear(bot.events().line("@Bob !rules Cy").replyingTo("Bob").build()))
        .isEqualTo("Be kind, Cy");
    assertThat(bot.hear(bot.events().line("!rules Cy").replyingTo("Bob").build()))
        .isEqualTo("Be kind, Cy");
    assertThat(bot.hear(bot.events().line("@Bob").replyingTo("Bob").build())).isEmpty();
    assertThat(bot.viewer("@Bob !rules")).isEmpty();
  }

  @Test
  void anEmoteKeepsItsMarkupInChatAndIsItsNameElsewhere() {
    Function<String, ChatMessage> withEmote =
        text -> bot.events().line(text).emote("KEKW", "[emote:1:KEKW]").as(Role.MODERATOR).build();
    bot.hear(withEmote.apply("!addcom !gg gg "));

    assertThat(bot.viewer("!gg")).isEqualTo("gg [emote:1:KEKW]");
    assertThat(bot.channel.deliver(withEmote.apply("!title gg ")).actions())
        .containsExactly(new Action.SetTitle("gg KEKW"));
  }

  @ParameterizedTest
  @CsvSource({
    "!ışık, !IŞIK", "!ışık, !işik", "!İzmir, !izmir", "!izmir, !İZMİR", "!info, !INFO",
    "!straße, !STRASSE", "!οδός, !ΟΔΌΣ", "!кот, !КОТ", "!café, !cafe\u0301", "!hi, ！ｈｉ"
  })
  void namesMatchInAnyCaseWhateverTheLocale(String name, String typed) {
    Locale before = Locale.getDefault();
    try {
      for (Locale locale : List.of(Locale.ENGLISH, Locale.forLanguageTag("tr"))) {
        Locale.setDefault(locale);
        bot.mod("!ADDCOM " + name + " -cd=0 found");
        assertThat(bot.viewer(typed)).isEqualTo("found");
        assertThat(bot.mod("!PING")).isEqualTo("Pong!");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/ban Bob",
        "!settitle x",
        ".net rocks",
        "\u2060!x",
        "！x",
        "／ban Bob",
        "\u200D.me"
      })
  void aViewerCannotMakeTheBotGiveACommand(String text) {
    for (String response :
        List.of("$(query)", "${1:}", "$(9) $(query)", "$(random.pick $(query))")) {
      assertThat(bot.render(response, text)).isEqualTo("“" + text + "”");
    }
    assertThat(bot.render("$(touser)", "@" + text)).startsWith("“");
  }

  @Test
  void theChannelsOwnPrefixIsGuardedToo() {
    bot.mod("!addcom !say $(query)");
    bot.mod("!commands prefix ?");

    assertThat(bot.viewer("?say ?ban Bob")).isEqualTo("“?ban Bob”");
  }

  @Test
  void anEmptyArgumentDoesNotUncoverACommand() {
    assertThat(bot.render("$(1)!ban everyone", "")).isEqualTo("“!ban everyone”");
  }

  @Test
  void anAuthorMayBeginAResponseAsTheyLike() {
    assertThat(bot.render(".net rocks", "")).isEqualTo(".net rocks");
    assertThat(bot.render("!so $(1)", "Bob")).isEqualTo("!so Bob");
  }

  @ParameterizedTest
  @ValueSource(strings = {"$(count)", "${user}", "$(count t 0)", ") $(user", "$1 \\ {{title}}"})
  void aViewersTextIsNeverExpanded(String text) {
    assertThat(bot.render("$(query) $(getcount t)", text)).isEqualTo(text + " 0");
    assertThat(bot.render("$(random.pick $(query))", text)).isEqualTo(text);
  }

  @Test
  void aViewersTextIsOneArgumentOfAVariable() {
    bot.render("$(count deaths 7)", "");
    bot.render("$(count $(query))", "deaths 0");

    assertThat(bot.render("$(getcount deaths)", "")).isEqualTo("7");
  }

  @Test
  void sharedChatIsIgnoredUnlessAskedForAndLendsNoRank() {
    bot.mod("!addcom !rank -cd=0 Gold");
    ChatMessage rank = bot.events().line("!rank").fromOtherChannel().build();
    assertThat(bot.channel.deliver(rank).handlers()).isEmpty();

    bot.channel.set(CommandSettings.SETTING, new CommandSettings("!", Map.of(), true));

    assertThat(bot.hear(rank)).isEqualTo("Gold");
    for (String text : List.of("!delcom !rank", "!commands delete !rank", "!title mine")) {
      ChatMessage line = bot.events().line(text).as(Role.MODERATOR).fromOtherChannel().build();
      assertThat(bot.channel.deliver(line).actions()).isEmpty();
    }
    assertThat(bot.viewer("!rank")).isEqualTo("Gold");
  }

  @Test
  void aBraillePictureKeepsItsBlankCells() {
    String picture = "\u2800\u2800⣿⣿\u2800 ⣿\u2800\u2800⣿";

    assertThat(bot.render(picture, "")).isEqualTo(picture);
  }

  @Test
  void aLeadingMeIsDroppedAndUncoversNoCommand() {
    assertThat(bot.render("/me hugs $(touser)", "Bob")).isEqualTo("hugs Bob");
    assertThat(bot.render("/me $(query)", "!ban Bob")).isEqualTo("“!ban Bob”");
    assertThat(bot.render("$(query)", "/me waves")).isEqualTo("“/me waves”");
  }
}
