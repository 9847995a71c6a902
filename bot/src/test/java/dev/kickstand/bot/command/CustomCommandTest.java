package dev.kickstand.bot.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.access.Level;
import dev.kickstand.event.Role;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CustomCommandTest {
  private final Bot bot = new Bot();

  @ParameterizedTest
  @CsvSource({
    "!addcom !x, !editcom !x, !delcom !x",
    "!commands add !x, !commands edit !x, !commands delete !x",
    "!cmd add x, !cmd edit !x, !cmd remove x",
    "!cmd + x, !cmd update x, !cmd rem x",
    "!command add !x, !command edit x, !command delete !X"
  })
  void isManagedAsInOtherBots(String add, String edit, String delete) {
    assertThat(bot.viewer(add + " mine")).isEmpty();
    assertThat(bot.mod(add + " -cd=0 one")).isEqualTo("Added !x.");
    assertThat(bot.viewer("!x")).isEqualTo("one");
    assertThat(bot.mod(edit + " two")).isEqualTo("Changed !x.");
    assertThat(bot.viewer(delete)).isEmpty();
    assertThat(bot.viewer("!x")).isEqualTo("two");
    assertThat(bot.mod(delete)).isEqualTo("Deleted !x.");
    assertThat(bot.viewer("!x")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!addcom !x -ul=moderator -cd=30 hi there",
        "!addcom -ul=mod -cd=30 !x hi there",
        "!addcom !x hi there -cd=30 -ul=mod",
        "!addcom !x hi there -CD=30 -Ul=mod",
        "!addcom !x -UL=Mods –cd=30s hi there",
        "!cmd add x -level 500 -cd 30 hi there"
      })
  void optionsGoWherePeoplePutThem(String line) {
    bot.mod(line);

    assertThat(bot.mod("!commands show !x")).isEqualTo("Command !x -ul=moderator -cd=30 hi there");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "!addcom | Name the command",
        "!addcom !x | Give the text",
        "!addcom !x -cd=5 | response is empty",
        "!addcom ! text | name must be one word",
        "!addcom /x text | cannot begin with /",
        "!addcom !x -cd=soon text | 'soon' is not a number of seconds",
        "!addcom !x -cd=-5 text | '-5' is not a number of seconds",
        "!addcom !x -cd=999w text | must be from 0 to 604800",
        "!addcom !x -ul=king text | 'king' is not everyone",
        "!addcom !x -lu=mod text | no option -lu",
        "!addcom !x $(weather) | $(weather), which is not supported",
        "!addcom !x hi $(user | not closed",
        "!addcom !x -a=!X | must be another command",
        "!addcom !addcom text | manages commands",
        "!addcom !taken text | already",
        "!addcom !also text | already",
        "!delcom !also | alias of !taken",
        "!editcom !nope text | no custom command !nope",
        "!cmd options taken -price 5 | no option -price",
        "!cmd options taken -cost -5 | '-5' is not a number of points",
        "!editcom !taken -cost=1000000001 | must be from 0 to 1000000000",
        "!cmd keyword add taken | one phrase",
        "!cmd keyword swap taken hi | give add or remove",
        "!cmd keyword add nope hi | no custom command !nope",
        "!cmd keyword remove taken hi | has no keyword 'hi'",
        "!cmd keyword add taken ~/(/ | cannot include '~/(/'",
        "!cmd keyword add taken ~/a*/ | matches empty text",
        "!cmd alias add taken other | belongs to !other",
        "!cmd juggle x | not 'juggle'",
        "!commands prefix abc | punctuation"
      })
  void aMistakeIsNamedAndChangesNothing(String line, String cause) {
    bot.mod("!addcom !taken first");
    bot.mod("!addcom !other second");
    bot.mod("!cmd alias add taken also");
    String before = bot.export();

    assertThat(bot.mod(line)).contains(cause);
    assertThat(bot.export()).isEqualTo(before);
  }

  @Test
  void aCostIsKeptShownAndTakenOff() {
    bot.mod("!addcom !x -cost=50 one");
    bot.mod("!editcom !x two");
    assertThat(bot.mod("!cmd show x")).isEqualTo("Command !x -cd=5 -cost=50 two");

    bot.mod("!cmd options x -cost 0");
    assertThat(bot.mod("!cmd show x")).isEqualTo("Command !x -cd=5 two");
  }

  @Test
  void aNameWithoutThePrefixIsPointedOutWhateverElseIs() {
    String hint = "With no prefix, it answers any message that starts with \"gg\".";

    assertThat(bot.mod("!addcom gg Well played")).isEqualTo("Added gg. " + hint);
    assertThat(bot.mod("!editcom gg -a=!later")).endsWith("does not exist yet. " + hint);
    assertThat(bot.mod("!addcom 🍕 Pizza")).endsWith("starts with \"🍕\".");
  }

  @Test
  void anEditKeepsWhatItDoesNotName() {
    bot.mod("!addcom !x -ul=vip -cd=9 -_- old");
    bot.mod("!cmd options x -usercd 60 -type reply");
    bot.mod("!editcom !x -cd=0");

    assertThat(bot.mod("!cmd show x"))
        .isEqualTo("Command !x -ul=vip -cd=0 -ucd=60 -type=reply -_- old");
    assertThat(bot.channel.chat(Role.VIP, "!x").replies()).containsExactly("-_- old");
  }

  @ParameterizedTest
  @CsvSource({"everyone, 6", "subscriber, 5", "regular, 4", "twitch_vip, 3", "mod, 2", "owner, 1"})
  void aLevelAdmitsItselfAndThoseAbove(String level, int admitted) {
    bot.events().user("Reg");
    bot.mod("!regulars add Reg");
    bot.mod("!addcom !x -cd=0 -ul=" + level + " yes");
    Function<Role, String> as = role -> Bot.only(bot.channel.chat(role, "!x"));

    List<String> highestFirst =
        List.of(
            as.apply(Role.BROADCASTER),
            as.apply(Role.MODERATOR),
            as.apply(Role.VIP),
            bot.from("Reg", "!x"),
            as.apply(Role.SUBSCRIBER),
            as.apply(Role.VIEWER));

    assertThat(highestFirst.subList(0, admitted)).containsOnly("yes");
    assertThat(highestFirst.subList(admitted, 6)).doesNotContain("yes");
  }

  @Test
  void anAliasSharesCounterAndCooldown() {
    bot.mod("!addcom !deaths -cd=5 $(count)");
    bot.mod("!cmd alias add deaths rip");

    assertThat(bot.viewer("!rip")).isEqualTo("1");
    assertThat(bot.viewer("!deaths")).isEmpty();
    bot.waitSeconds(5);
    assertThat(bot.viewer("!deaths")).isEqualTo("2");
    bot.mod("!cmd alias remove deaths rip");
    bot.waitSeconds(5);
    assertThat(bot.viewer("!rip")).isEmpty();
  }

  @Test
  void forwardingPassesTheResponseOrElseTheArguments() {
    bot.mod("!addcom !greet -cd=0 Hello $(query)");
    bot.mod("!addcom !hi -a=!greet");
    bot.mod("!addcom !sir -a=!greet Sir $(1)");

    assertThat(bot.viewer("!hi Ann Bob")).isEqualTo("Hello Ann Bob");
    assertThat(bot.viewer("!sir $(count)")).isEqualTo("Hello Sir $(count)");
  }

  @Test
  void forwardingLendsNoRankAndEndsInACircle() {
    bot.events().user("Bob");
    bot.mod("!addcom !yeet -cd=0 -a=!ban");
    bot.mod("!addcom !learn -cd=0 -a=!commands add $(query)");
    assertThat(bot.mod("!addcom !a -a=!b")).contains("does not exist yet");
    bot.mod("!addcom !b -a=!a");

    assertThat(bot.channel.chat("!yeet Bob").actions()).isEmpty();
    assertThat(bot.viewer("!learn !z text")).isEmpty();
    assertThat(bot.viewer("!a")).isEmpty();
    assertThat(bot.mod("!yeet Bob")).isEqualTo("Banned Bob.");
    assertThat(bot.mod("!learn !z text")).isEqualTo("Added !z.");
  }

  @Test
  void aNewPrefixAppliesToEveryCommandFromTheNextLine() {
    bot.mod("!addcom !x old");
    assertThat(bot.mod("!addcom hello hi")).contains("no prefix");
    bot.mod("!commands prefix ?");

    assertThat(bot.mod("?addcom ?y new")).isEqualTo("Added ?y.");
    assertThat(Stream.of("?x", "?y", "?ping", "hello all", "!x", "!ping").map(bot::viewer))
        .containsExactly("old", "new", "Pong!", "hi", "", "");
  }

  @Test
  void itReplacesABuiltInCommandWhileItIsOn() {
    assertThat(bot.mod("!addcom !ping Mine")).contains("takes the place");
    assertThat(bot.viewer("!ping")).isEqualTo("Mine");

    bot.mod("!commands disable !ping");

    assertThat(bot.viewer("!ping")).isEqualTo("Pong!");
  }

  @Test
  void itCanBeKeptToTheStream() {
    bot.mod("!addcom !x -when=live yes");
    assertThat(bot.viewer("!x")).isEmpty();

    bot.hear(bot.events().streamStart("Live"));

    assertThat(bot.viewer("!x")).isEqualTo("yes");
  }

  @Test
  void aRetryCountsOnceAndSpeaksOnce() {
    bot.channel.crashOnce("command.addcom");
    assertThat(bot.mod("!addcom !x -cd=5 -ucd=5 -c=10 $(count) $(count)")).isEqualTo("Added !x.");
    bot.channel.crashOnce("custom-commands");

    assertThat(bot.viewer("!x")).isEqualTo("11 12");
    bot.waitSeconds(5);
    assertThat(bot.viewer("!x")).isEqualTo("13 14");
  }

  @Test
  void aliasesComeAndGoSeveralAtATime() {
    bot.mod("!cmd add hello Hi");
    bot.mod("!cmd alias add hello hi hiho ahoy");
    bot.mod("!cmd alias remove hello HIHO !hi");

    assertThat(bot.mod("!cmd alias hello")).isEqualTo("Command !hello (also !ahoy) -cd=5 Hi");
  }

  @ParameterizedTest
  @CsvSource({
    "!addcom, !commands add !y text",
    "!addcom, !cmd add y text",
    "!editcom, !cmd options x -level 100",
    "!editcom, !commands disable !dice",
    "!editcom, !commands prefix ?",
    "!delcom, !commands delete !x"
  })
  void whatTheStreamerKeepsToThemselvesIsKeptInEverySpelling(String kept, String line) {
    bot.mod("!addcom !x -ul=owner text");
    var raised = new CommandSettings.Adjustment(false, Level.BROADCASTER, null);
    bot.channel.set(CommandSettings.SETTING, new CommandSettings("!", Map.of(kept, raised), false));
    String before = bot.export();

    assertThat(bot.mod(line)).isEqualTo("Only the streamer can do that here.");
    assertThat(bot.export()).isEqualTo(before);
    bot.channel.chat(Role.BROADCASTER, line);
    assertThat(bot.export()).isNotEqualTo(before);
  }
}
