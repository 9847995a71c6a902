package dev.kickstand.bot.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Bot;
import dev.kickstand.handler.Controls;
import java.time.Instant;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test channel's clock stands at noon UTC on Thursday, 1 January 2026. */
class VariablesTest {
  private final Bot bot = new Bot();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          $(user) ${sender} $(SOURCE) $(sender.name); ``; Ann Ann Ann ann
          $(touser) $(user $(1)); @Bob x; Bob Bob
          $(1|sender) ${2|no one} ${1:|$(channel)}; ``; Ann no one Streamer
          $(2)-$(1)-$(9)-; a b; b-a--
          ${1:}/${2:}/${:2}/${2:3}/${3:1}/$(query); a b c d; a b c d/b c d/a b/b c//a b c d
          $(querystring) $(pathescape ${1:}); a&b c; a%26b+c a%26b%20c
          $(channel) $(provider) $(userlevel) $(command); ``; Streamer kick everyone !t
          $(count) $(count) $(getcount t) $(getcount other); ``; 1 2 2 0
          $(count d +5) $(count D -2) $(count d 40) ${count.d}; ``; 5 3 40 41
          $(count d $(1)); lots; (count takes a name and an amount such as +1, -1 or 0)
          $(random 7-7) ${random.3-3} $(random.number -2--2) $(random $(1)-$(1)); 4; 7 3 -2 4
          $(random.pick ':) it's $(user)'); ``; :) it's Ann
          $(random.pick “a b”); ``; a b
          ${random.pick'a b''a b'}; ``; a b
          $(time) $(time asia/tokyo) ${time.EST}; ``; 12:00 UTC 21:00 JST 07:00 EST
          $(time Europe/Berlin "dddd, MMMM Do YYYY [at] h:mm a Z"); ``; Thursday, January 1st 2026 at 1:00 pm +01:00
          $(time $(1)); Mars; (time needs a zone such as Europe/Berlin)
          $(countdown Jan 3 2026 9:30:00 AM EST); ``; 2 days 2 hours
          $(countdown June 1st, 2026); ``; 150 days 12 hours
          $(countdown 2026-01-01T14:05:00+01:00); ``; 1 hour 5 minutes
          $(countdown 2026-01-01 18:00 Europe/Berlin); ``; 5 hours
          $(countdown 11am) / $(countup 11:30); ``; 23 hours / 30 minutes
          $(countdown 2020-01-01) / $(countup 31 Dec 2025); ``; 0 seconds / 1 day 12 hours
          $(uptime) $(title) $(game $(channel)); ``; offline unknown unknown
          ${args} $(toname) $(v1) $(v3 none) $(variable); @Bob x; @Bob x Bob @Bob none @Bob x
          $(sender.level) $(1.word) [$(2.word)] $(0); a b!; 100 a [] !t
          ${repeat 3 ho} $(repeat $(1) a b); 2; ho ho ho a b a b
          ${math "2 + 3 * 4"} $(math (2 + 3) * -4) $(math 2^3^2) $(math 0.1 + 0.2); ``; 14 -20 512 0.3
          $(math round(10 / 3, 2)) $(math max(1, $(count)) % 2) $(round 2.5); ``; 3.33 1 3
          =$(math $(1)); 9^9^9; =(math has no result)
          ${time.until 19:00} / ${time.until.2026-01-02}; ``; 7 hours / 12 hours
          $(countdown Fri 01/23/2026 13:00 PM); ``; 22 days 1 hour
          $(time Europe/Oslo "LT") $(time Pacific/Auckland "kk:mm") $(time Pacific/Fiji "k"); ``; 1:00 PM 01:00 24
          $(time UTC "LLLL") $(time UTC "L l"); ``; Thursday, January 1, 2026 12:00 PM 01/01/2026 1/1/2026
          $(time UTC "Qo DDDD dd E wo WW GGGG X SSS"); ``; 1st 001 Th 4 1st 01 2026 1767268800 000
          $(time Europe/Oslo "YYYY-MM-DDTHH:mm CET"); ``; 2026-01-01T13:00 CET
          ${random.pick 'a, b', 'a, b'} $(random.pick "c","c"); ``; a, b c
          $(user.lastseen) $(user.lastseen Nobody); ``; 0 seconds unknown
          $(channel.alias) $(channel.viewers) $(channel.followers) $(category); ``; Streamer 0 unknown unknown
          $(urlencode a b) $(urldecode a%26b); ``; a%20b a&b
          costs $5 (or $) {x} $( ); ``; costs $5 (or $) {x} $( )
          """)
  void expands(String response, String arguments, String expected) {
    assertThat(bot.render(response, arguments)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          $(weather Oslo);                        $(weather), which is not supported, since it needs a weather service
          $(random.pick a ${leagueoflegends a b}); Riot Games
          $(points);                              is written $(user.points) here
          $(urlfetch https://$(1)/);              host is written out
          $(eval );                               needs a script
          $(eval f(1);                            not closed
          $(count $(eval 1));                     cannot take the result of a script
          $(twitch $(touser) "{{height}}");       has no {{height}}
          $(math 2 +);                            needs an expression
          $(repeat often a);                      needs a number
          $(time Mars/Olympus); needs a zone
          $(countdown 01/02/2027); needs a date
          $(countdown Feb 30 2027); needs a date
          $(countdown); needs a date
          $(random a-z); needs a range
          $(random.pick); something to pick
          $(msgid Bob); takes no arguments
          $(months); not supported
          $(count)$(count)$(count)$(count)$(count)$(count)$(count)$(count)$(count)$(count)$(count); more than 10
          ${user); not closed
          """)
  void namesWhatCannotWork(String response, String fault) {
    assertThat(Bot.VARIABLES.problemIn(response, Set.of()).orElseThrow()).contains(fault);
  }

  @Test
  void theStreamIsAskedAboutOnceAndAFailureReadsAsUnknown() {
    Instant start = bot.channel.now().minusSeconds(90);
    bot.channel.controls().streamIs(new Controls.StreamInfo(true, start, "$1 run", "Chess"));
    bot.mod("!addcom !s -cd=0 $(game), $(twitch $(channel) \"{{title}} for {{uptimeLength}}\")");
    assertThat(bot.viewer("!s")).isEqualTo("Chess, $1 run for 1 minute 30 seconds");

    bot.channel.controls().failNext(new ApiException.TryLater("GET", 503, "down"));

    assertThat(bot.viewer("!s")).isEqualTo("unknown, unknown for unknown");
  }

  @Test
  void onlyTheChoiceThatIsDrawnCounts() {
    bot.mod("!addcom !flip -cd=0 $(random.pick $(count heads) $(count tails))");
    IntStream.range(0, 40).forEach(i -> bot.viewer("!flip"));
    Counters counters = Counters.of(bot.channel.asChannel());

    assertThat(counters.get("heads")).isBetween(5L, 35L).isEqualTo(40 - counters.get("tails"));
  }

  @Test
  void aRepeatedArgumentCannotFloodChatOrBeCutInsideAnEmoji() {
    String said = bot.render("$(query)".repeat(50), "👩\u200D💻".repeat(100));

    assertThat(said).hasSizeLessThanOrEqualTo(1500).matches("(?:👩\u200D💻)++…");
  }

  @Test
  void aRandomChatterIsOneOfThoseWhoWroteLately() {
    bot.from("Early", "hi");
    bot.mod("!addcom !who -cd=0 $(random.chatter)");
    bot.waitSeconds(3600);
    bot.from("Bob", "hi");

    assertThat(Stream.generate(() -> bot.from("Ann", "!who")).limit(30).distinct())
        .containsExactlyInAnyOrder("Ann", "Bob");
  }

  @Test
  void aRandomEmoteIsOneThatThePlatformShows() {
    assertThat(bot.render("${random.emote}", "")).matches("\\[emote:\\d+:\\w+]");
    assertThat(new Bot(Platform.TWITCH).render("${random.emote}", "")).matches("\\w+");
  }

  @Test
  void anAliasCanResetACounter() {
    bot.mod("!addcom !wins -cd=0 Wins: $(count)");
    bot.mod("!addcom !reset -a=!editcom !wins \\-c=0");
    bot.viewer("!wins");
    bot.viewer("!wins");
    bot.mod("!reset");

    assertThat(bot.viewer("!wins")).isEqualTo("Wins: 1");
  }

  @Test
  void aPublicPageShowsNoAddressOfAFetch() {
    assertThat(
            Template.withoutAddresses(
                "Hi $(user): $(eval $(urlfetch json https://example.com/?key=k).a)!"))
        .isEqualTo("Hi $(user): $(eval …)!");
  }
}
