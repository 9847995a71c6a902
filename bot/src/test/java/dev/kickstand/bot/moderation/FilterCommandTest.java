package dev.kickstand.bot.moderation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.moderation.chat.FilterCommand;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.event.Role;
import dev.kickstand.testkit.TestChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterCommandTest {
  private final TestChannel chat = Chats.with();

  private String run(String arguments) {
    return FilterCommand.run(arguments, chat.settings());
  }

  @Test
  void aChangeAppliesToTheNextLine() {
    run("length on \u034F");
    run("LENGTH  limit 10");
    run("length userlevel subs");
    run("length timeout 90");
    run("length silent on");

    assertThat(run("length penalty timeout, ban"))
        .isEqualTo(
            "The length filter is on: at most 10 characters; timeout of 90 s, then ban; exempt from subscriber up; silent.");
    assertThat(Chats.ruleOf(chat.chat("eleven long"))).isEqualTo("length");
    assertThat(run("permit 120"))
        .startsWith("Filters on: words, length. Off: links,")
        .contains("120 s");
    run("length disable");
    assertThat(chat.chat("eleven long").handlers()).isEmpty();
  }

  @Test
  void editsWordsWithoutSayingThem() {
    assertThat(run("blacklist add Spam*")).startsWith("Added.").doesNotContainIgnoringCase("spam");
    assertThat(run("words add spam*")).startsWith("That is banned already.");
    run("words allow spamalot");
    assertThat(Chats.censored(chat, "spammer spamalot")).isEqualTo("# spamalot");
    assertThat(run("words disallow spamalot")).contains("1 banned, 0 allowed");
    assertThat(run("words remove SPAM*")).contains("0 banned");
  }

  @Test
  void onlyModeratorsReachItInChat() {
    TestChannel bot = TestChannel.kick(Handlers.app());

    bot.chat("!filters words add ping");
    assertThat(bot.chat("!ping").said()).hasSize(1);
    assertThat(bot.chat(Role.MODERATOR, "!filters words add ping").said())
        .singleElement()
        .asString()
        .startsWith("Added.");
    assertThat(bot.chat("!ping").handlers()).containsExactly("moderation");
  }

  @Test
  void editsAllowedLinks() {
    run("links on");
    run("links whitelist add https://www.example.com/");
    assertThat(chat.chat("example.com/a").handlers()).isEmpty();

    run("links disallow example.com");
    assertThat(Chats.ruleOf(chat.chat("example.com/a"))).isEqualTo("links");
  }

  @ParameterizedTest
  @CsvSource({
    "colour on, 'choose from words, links'",
    "caps loud, 'the caps filter takes on, off, limit'",
    "caps limit 8, 10 to 99 percent",
    "caps limit 99999999999, one whole number",
    "caps timeout 10 minutes, one whole number",
    "links limit 3, the links filter takes",
    "caps exempt friends, choose from subscriber",
    "caps penalty, choose from delete",
    "words add, name the word",
    "words add *, wildcards alone",
    "words add ~/(/, not valid RE2",
    "links allow everything, name one host",
    "permit 0, from 5 to 3600"
  })
  void refusesWithTheCause(String arguments, String cause) {
    assertThat(run(arguments)).startsWith("Nothing changed: ").contains(cause);
    assertThat(chat.settings().get(Filters.SETTING)).isEqualTo(Filters.SETTING.defaults());
    assertThat(chat.settings().get(WordList.SETTING).entries()).isEmpty();
  }

  @Test
  void takesLevelsAsNightbotNamesThem() {
    assertThat(run("links userlevel twitch_vip")).contains("exempt from vip up");
  }
}
