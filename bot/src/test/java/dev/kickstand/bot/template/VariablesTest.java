package dev.kickstand.bot.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Bot;
import dev.kickstand.handler.Controls;
import java.time.Instant;
import java.util.Set;
import java.util.stream.IntStream;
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
          $(urlfetch https://example.com); $(urlfetch), which is not supported
          $(random.pick a $(eval f(1))); $(eval), which is not supported
          $(game $(touser)); only ask about this channel
          $(twitch $(touser) "{{game}}"); only ask about this channel
          $(twitch $(channel) "{{followers}}"); has no {{followers}}
          $(time Mars/Olympus); needs a zone
          $(countdown 01/02/2027); needs a date
          $(countdown Feb 30 2027); needs a date
          $(countdown); needs a date
          $(random a-z); needs a range
          $(random.pick); something to pick
          $(channel Bob); takes no arguments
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
}
