package dev.kickstand.bot.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  private final Bot bot = new Bot();

  @Test
  void readsNightbotsJsonAndCarriesOnItsCounts() {
    CommandImport file = Samples.read(Samples.text("nightbot.json"));

    assertThat(file.format()).isEqualTo("Nightbot commands");
    assertThat(file.entries())
        .containsExactly(
            "!café -cd=30 Grüße, $(touser)! Tea, not coffee.",
            "!deaths -ul=moderator -cd=5 Deaths: $(count) (count 41)",
            "!tea -ul=vip -cd=5 -a=!café $(query)",
            "gg -ul=regular -cd=60 Well played");
    assertThat(file.leftOut())
        .containsExactly(
            "line 21: !steam is left out. The response uses $(steam), which is not supported, since it needs Steam; $(urlfetch) can ask such a service.");
    assertThat(file.applyTo(bot.settings())).isEqualTo(new CommandImport.Result(4, 0, 0, 4));
    assertThat(bot.mod("!tea Bob")).isEqualTo("Grüße, Bob! Tea, not coffee.");
    assertThat(bot.mod("!deaths")).isEqualTo("Deaths: 42");

    bot.waitSeconds(5);
    assertThat(file.applyTo(bot.settings())).isEqualTo(new CommandImport.Result(0, 0, 4, 4));
    assertThat(bot.mod("!deaths")).isEqualTo("Deaths: 43");
  }

  @Test
  void readsStreamElementsJsonAndNamesWhatWillDiffer() {
    CommandImport file = Samples.read(Samples.text("streamelements.json"));

    assertThat(file.entries())
        .containsExactly(
            "!café (also !tea) -ul=subscriber -cd=5 -ucd=15 -type=reply -when=live -hide Grüße, ${1|sender}!",
            "!lurk (keyword \"lurking\") -cd=0 -cost=50 ${sender} slips away",
            "!old -ul=broadcaster -cd=0 -disable Gone");
    assertThat(file.leftOut())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 23: !code", "whispers"),
            line -> assertThat(line).contains("line 24: !rank", "Riot Games"));
    assertThat(file.warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("cost of 1 command", "!points on"),
            line -> assertThat(line).contains("!lurk", "built-in"));
  }

  @Test
  void keywordsAndARegexAreCarriedAndOneThatCannotWorkIsNamed() {
    CommandImport file =
        Samples.read(
            """
    [{"command": "a", "reply": "A", "accessLevel": 100, "keywords": ["what game", ""], "regex": "(?i)^how old"},
     {"command": "b", "reply": "B ${1}", "accessLevel": 100, "keywords": ["bee"], "regex": "x(?=y)"}]
    """);
    file.applyTo(bot.settings());

    assertThat(Stream.of("so what game?", "HOW OLD is he", "xy").map(bot::viewer))
        .containsExactly("A", "A", "");
    assertThat(file.warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 2: !b loses a keyword", "x(?=y)"),
            line -> assertThat(line).contains("line 2: !b has no arguments"));
  }

  @Test
  void aTableCarriesKeywordsAndCosts() {
    CommandImport file =
        Samples.read(
            """
    Command,Response,Keywords,Cost
    !a,A,"what game; playing","1,000 points"
    !b,B,"~/a{1,2}b/",Free
    !c,C,-,lots
    !d,D,,-5
    """);

    assertThat(file.entries())
        .containsExactly(
            "!a (keywords \"what game\", \"playing\") -cd=5 -cost=1000 A",
            "!b (keyword \"~/a{1,2}b/\") -cd=5 B");
    assertThat(file.leftOut())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 4", "The cost 'lots'"),
            line -> assertThat(line).contains("line 5", "cost must be from 0"));
  }

  @Test
  void aNameWithoutThePrefixIsPointedOut() {
    assertThat(Samples.read("!addcom gg Well played").warnings())
        .containsExactly("With no prefix, gg answers any message that starts with \"gg\".");
  }

  @Test
  void carriesOutPastedLinesInOrder() {
    CommandImport file = Samples.read(Samples.text("pasted.txt"));

    assertThat(file.entries())
        .containsExactly(
            "!café -cd=30 Grüße, $(touser)! Tea, not coffee.",
            "!deaths -ul=moderator -cd=5 Deaths: $(count) (count 41)",
            "!rules (also !law) -cd=5 Be kind");
    assertThat(file.leftOut())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 8: !weather", "$(weather)"),
            line -> assertThat(line).contains("line 9: !rules", "already"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nightbot.json", "streamelements.json", "pasted.txt"})
  void readsTheSameHoweverItWasSaved(String sample) {
    String text = Samples.text(sample);
    String windows = text.replace("\n", " \r\n");

    for (byte[] saved :
        List.of(
            ("\uFEFF" + windows).getBytes(UTF_8),
            ("\uFEFF" + windows).getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(StandardCharsets.UTF_16BE),
            windows.getBytes(Charset.forName("windows-1252")))) {
      assertThat(Transfer.read(TextFile.of(saved), Bot.STOCK).entries())
          .isEqualTo(Samples.read(text).entries());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nightbot.json", "pasted.txt"})
  void readsTheSameWhenCopiedFromAChatOrATerminal(String sample) {
    String text = Samples.text(sample);

    assertThat(Samples.read("```json\n\u001B[1;32m" + text + "\u001B[0m```\n").entries())
        .isEqualTo(Samples.read(text).entries());
  }

  @Test
  void takesJsonAsPeopleAndOtherToolsWriteIt() {
    String json =
        """
        // saved by hand
        [{"Name": " !a ", "message": 7, "cooldown": "30", "userLevel": "Moderator", "alias": null},]
        """;

    assertThat(Samples.read(json).entries()).containsExactly("!a -ul=moderator -cd=30 7");
  }

  @Test
  void aFieldThatMayHaveHeldTheLevelIsNotIgnoredInSilence() {
    CommandImport file =
        Samples.read("[{\"name\": \"!a\", \"message\": \"b\", \"level\": \"owner\"}]");

    assertThat(file.warnings())
        .containsExactly("line 1: !a names no level, so it is open to everyone.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~~ | the file holds no commands
          [] | the file holds no commands
          hello there~again | line 1: Expected !addcom
          !addcom !a | line 1: Give the text
          {"others": []} | line 1: expected a list
          [~{"name": "!a", "message": "b"},~{"name": "!c"}] | line 3: a command needs
          [~7] | line 2: a command needs
          [{"name": "!a", "message": "b",~"coolDown": -1}] | line 2: "coolDown" must be a number
          [{"name": "!a", "message": "b",~"count": 1.5}] | line 2: "count" must be a whole
          [{"name": "!a",~"message": {}}] | line 2: "message" must be text
          [{"name": "!a", "message": "b",~"userLevel": "king"}] | line 2: The level 'king'
          [{"name": "!a",~"name": "!b"}] | line 2: this is not valid JSON: Duplicate
          [{"name": "!a"~"message": "b"}] | line 2: this is not valid JSON
          [{"name": "!a",~"message": "b | line 2: the JSON stops before its end
          []~[] | line 2: more follows
          {"kickstand": 2} | line 1: this release reads backups of version 1
          """)
  void aBadFileIsRefusedWithItsLine(String content, String message) {
    assertThatExceptionOfType(BadFileException.class)
        .isThrownBy(() -> Samples.read(content.replace('~', '\n')))
        .withMessageStartingWith(message);
  }

  @Test
  void hugeAndDeepFilesAreRefused() {
    Map<String, String> files =
        Map.of(
            "[".repeat(1 << 20),
            "too deeply nested",
            "[" + "{},".repeat(4 << 20) + "{}]",
            "too large",
            "[\"" + "a".repeat(12 << 20) + "\"]",
            "too large",
            "[" + "{},".repeat(2000) + "{}]",
            "more than the 2000 commands",
            "!addcom !a " + "b ".repeat(4 << 20),
            "characters long",
            "!delcom !a\n".repeat(100_000),
            "line 20001",
            IntStream.range(0, 10_001)
                .mapToObj("\"c%d\": 1"::formatted)
                .collect(
                    joining(
                        ",",
                        "{\"kickstand\": 1, \"settings\": {\"counter-starts\": {\"values\": {",
                        "}}}}")),
            "10000 counters",
            Samples.addcoms("c", 2001),
            "line 2001: this is more than the 2000");

    files.forEach(
        (content, cause) ->
            assertThatExceptionOfType(BadFileException.class)
                .isThrownBy(() -> Samples.read(content))
                .withMessageContaining(cause));
  }

  @Test
  void aChannelHoldsTwoThousandCommandsAndNoMore() {
    Samples.read(Samples.addcoms("c", 2000)).applyTo(bot.settings());
    CommandImport oneMore = Samples.read("!addcom !c7 changed\n!addcom !new text");

    assertThatExceptionOfType(BadFileException.class)
        .isThrownBy(() -> oneMore.applyTo(bot.settings()))
        .withMessageContaining("more than the 2000");
    assertThat(bot.mod("!addcom !new text")).isEqualTo("A channel can have 2000 commands.");
    assertThat(List.of(bot.viewer("!c7"), bot.viewer("!c1999"))).containsOnly("text");
  }

  @Test
  void aPreviewCountsWithoutStoring() {
    bot.mod("!addcom !a old");
    bot.mod("!addcom !b kept");

    assertThat(Samples.read("!addcom !A new\n!addcom !c new").preview(bot.settings()))
        .isEqualTo(new CommandImport.Result(1, 1, 0, 3));
    assertThat(bot.viewer("!a")).isEqualTo("old");
  }

  @Test
  void anEntryIsOnePrintableLine() {
    assertThat(
            Samples.read("[{\"name\": \"!a\", \"message\": \"b\\n\\u001b[2J\\u202ec\"}]").entries())
        .containsExactly("!a -cd=0 b\\u000A\\u001B[2J\\u202Ec");
  }

  @Test
  void aSlashCommandOtherThanMeIsPointedOut() {
    assertThat(Samples.read("!addcom !a /me waves\n!addcom !b /announce Hi").warnings())
        .containsExactly("!b begins with a slash command, which is sent as text.");
  }

  @Test
  void aLineThatIsNoCommandIsNamedAndTheRestIsTaken() {
    CommandImport file =
        Samples.read("My commands:\n!addcom !a b\n\n!addcom !c -ul=king d\n!addcom !e $(eval 1)");

    assertThat(file.entries()).containsExactly("!a -cd=5 b", "!e -cd=5 $(eval 1)");
    assertThat(file.leftOut())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 1", "My commands:"),
            line -> assertThat(line).contains("line 4", "The level 'king'"));
  }
}
