package dev.kickstand.bot.moderation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lines are made up, in the shapes that spam and chat have. */
class AdvertisingTest {
  private static final String DISGUISED =
      """
      cheap viewers at growfast9.online
      visit growfast dot com today
      viewers growfast. com (remove the space)
      best followers on growfast .live
      Best viewers on growfast .ru ( remove the space ) @a1B2c3
      Cheap Viewers on growfast,com
      Ai viewers growfast. com
      B̐est viͯewers on growfast .store
      𝗖𝗵𝗲𝗮𝗽 𝘃𝗶𝗲𝘄𝗲𝗿𝘀 𝗼𝗻 𝗴𝗿𝗼𝘄𝗳𝗮𝘀𝘁.𝘀𝗵𝗼𝗽
      Wanna become famous? Buy followers, primes and viewers on growfast. com
      Buy viewers and followers growfast*com
      Top viewers growfast com
      get real followers: growfast.site
      best viewers and chatters on viewerfarm. online
      cheap viewers on growfast (.) pro
      streamgrow9 .top - viewers, followers, chat bots
      Накрутка зрителей growfast.shop
      go to growfast dot net
      """;

  private static final String ORDINARY =
      """
      so many viewers today.live chat is wild
      thanks for the follows.top tier stream
      the viewers are great. com on guys
      he has the best viewers on twitch. live long
      we gained followers overnight. net positive
      more viewers than yesterday. gg
      nice viewers bro gg
      viewers love valorant. gg
      followers only chat is on, us too
      500 viewers online
      i remember the dot com bubble
      connect the dot com on
      the red dot sight is better
      did he buy viewers? no way
      how many viewers does shroud live with
      visit grandma. live a little
      hello viewers.fun stream today
      i saw your views on politics. me too
      best viewers in the world
      remove the space in your password
      those bots always say add me on discord
      the discord link is in the panels
      let me know when we raid
      i am an artist too, love your overlay
      """;

  static Stream<String> disguised() {
    return DISGUISED.lines();
  }

  static Stream<String> ordinary() {
    return ORDINARY.lines();
  }

  @ParameterizedTest
  @MethodSource("disguised")
  void aDisguisedAddressInAnAdvertisementIsALink(String text) {
    assertThat(Chats.ruleOf(Chats.with(Rule.LINKS).chat(text))).isEqualTo("links");
  }

  @ParameterizedTest
  @MethodSource("ordinary")
  void ordinarySentencesStayTyposAndAll(String text) {
    assertThat(Chats.ruleOf(Chats.with(Rule.LINKS, Rule.ADS).chat(text))).isEqualTo("none");
  }

  @Test
  void anAllowedHostIsAllowedInDisguiseToo() {
    TestChannel chat = Chats.with(Rule.LINKS);
    chat.settings()
        .update(Filters.SETTING, filters -> filters.withAllowedLinks(List.of("growfast.com")));

    assertThat(Chats.ruleOf(chat.chat("visit growfast dot com today"))).isEqualTo("none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cheap viewers and followers, DM me",
        "Best viewers on ***",
        "Wanna become famous? Buy followers, primes and viewers",
        "Hi, I want to offer promotion of your channel, viewers, followers, views",
        "I can help you get more real viewers",
        "love the stream! add me on discord: someone_1",
        "yo hit me up on d1scord",
        "you're good at this, let's connect on Discord",
        "Hey, I'm a digital artist, want to see my portfolio?"
      })
  void aPitchIsRemovedOnlyWhereThatRuleIsOn(String text) {
    assertThat(Chats.ruleOf(Chats.with(Rule.LINKS).chat(text))).isEqualTo("none");
    assertThat(Chats.ruleOf(Chats.with(Rule.ADS).chat(text))).isEqualTo("ads");
  }

  @Test
  void moderatorsTurnItOnAndAllowSubdomainsInChat() {
    Bot bot = new Bot();
    bot.mod("!filters ads on");
    bot.mod("!filters links on");
    bot.mod("!filters links allow *.example.org");

    assertThat(bot.channel.chat("add me on Discord").stopped()).isTrue();
    assertThat(bot.channel.chat("clips.example.org/a").stopped()).isFalse();
    assertThat(bot.channel.chat("clips.example.com/a").stopped()).isTrue();
  }
}
