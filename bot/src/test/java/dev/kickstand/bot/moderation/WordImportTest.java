package dev.kickstand.bot.moderation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.testkit.TestChannel;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordImportTest {
  private final TestChannel chat = Chats.banning("old");

  private static WordImport read(String text) {
    return WordImport.of(TextFile.of(text.getBytes(UTF_8)));
  }

  private static String numbered(int count) {
    return IntStream.range(0, count).mapToObj(i -> "entry" + i).collect(joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spam\nbuy now\nкот",
        "\uFEFF# mine\r\n\r\n  spam \r\n// more\r\nbuy\u00A0 now # a phrase\r\nSPAM\r\nкот\u200B\r\n",
        "spam, buy now,кот,",
        "spam;buy now\tкот",
        "\"spam\",\n“buy now”,\n'кот'",
        "My list\n\nword,added\nspam,May\nbuy now,May\nкот,June",
        "```csv\nid\tterm\n\tspam\n2\tbuy now\n3\tкот\n```",
        "// mine\n[\"spam\", \"buy now\", \"кот\",]",
        "- spam\n* buy now\n3. кот",
        "Banned words:\n-----\nspam\nbuy now\nкот",
        "sep=;\nid;Word;severity\n1;spam;3\n;;\n;\"buy now\";1\n3;кот;2",
        "[\n \"spam\", \"buy now\",\n \"\\u043a\\u043e\\u0442\"\n]"
      })
  void readsListsAsPeopleKeepThem(String text) {
    assertThat(read(text).entries()).containsExactly("spam", "buy now", "кот");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~/a{1,3};b/i",
        "we are #1",
        "1,000 viewers",
        "i'm 6\" tall",
        "*spam*",
        "/b/",
        "[ad]",
        "👨\u200D🔬"
      })
  void keepsAnEntryThatOnlyLooksLikeSyntax(String entry) {
    assertThat(read(entry).entries()).containsExactly(entry);
  }

  @Test
  void saysWhereItHadToChoose() {
    WordImport words =
        WordImport.of(
            TextFile.of("word\nblåbær\nhello, world\n\"#tag, too\"\nBLÅBÆR".getBytes(ISO_8859_1)));

    assertThat(words.entries()).containsExactly("blåbær", "hello", "world", "#tag, too");
    assertThat(words.duplicates()).isEqualTo(1);
    assertThat(words.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("windows-1252"),
            second -> assertThat(second).startsWith("line 1: 'word' was taken for a heading"),
            third -> assertThat(third).startsWith("line 3: read as several entries"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "~/(a/ | not valid RE2",
        "~/(?<=a)b/ | not valid RE2",
        "~/a | write a regex as",
        "~/a*/ | matches empty text",
        "~/\\bкот\\b/ | knows only A to Z",
        "~/((a{1000}){1000}){1000}/ | too large",
        "~/[\\u0080-\\uFFFF]/i | cannot ignore case",
        "~/(?i)\u1C80/ | cannot ignore case",
        "a\u001B[0m | control character",
        "** | wildcards alone",
        "\"open | not closed",
        "caf\uFFFD | U+FFFD"
      })
  void namesTheLineOfABadEntry(String entry, String cause) {
    assertThatExceptionOfType(BadFileException.class)
        .isThrownBy(() -> read("fine\n\n" + entry + "\nfine too"))
        .withMessageStartingWith("line 3: ")
        .withMessageContaining(cause);
  }

  @Test
  void refusesFilesOfAnotherKind() {
    assertThatThrownBy(() -> read("# nothing\n")).hasMessage("the file holds no words");
    assertThatThrownBy(() -> read("a\n".repeat(300_000))).hasMessageContaining("200000 duplicates");
    assertThatThrownBy(() -> read("a ".repeat(200)))
        .hasMessageStartingWith("line 1: an entry is longer");
    assertThatThrownBy(() -> read("{\"commands\":[]}"))
        .hasMessageContaining("one array of strings");
    assertThatThrownBy(() -> read("[\"a\",\n\"b"))
        .hasMessageStartingWith("line 2: the JSON is malformed");
  }

  @Test
  void takesEffectAtOnceEvenIfTheFilterWasOff() {
    Chats.set(chat, Rule.WORDS, rule -> rule.withEnabled(false));

    assertThat(read("spam\nOLD").addTo(chat.settings())).isEqualTo(new WordImport.Result(1, 2));
    assertThat(Chats.ruleOf(chat.chat("spam"))).isEqualTo("words");
  }

  @Test
  void holdsFiftyThousandAndRefusesMoreWithoutAChange() {
    WordImport full = read(numbered(50_000));

    assertThatThrownBy(() -> read(numbered(50_001)))
        .hasMessage("line 50001: a channel's word list holds at most 50,000 entries");
    assertThatThrownBy(() -> full.addTo(chat.settings()))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("at most 50,000");
    assertThat(chat.settings().get(WordList.SETTING).entries()).containsExactly("old");

    assertThat(full.replaceIn(chat.settings()).total()).isEqualTo(50_000);
    assertThat(Chats.censored(chat, "old entry0 entry49999 entry50000"))
        .isEqualTo("old # # entry50000");
  }
}
