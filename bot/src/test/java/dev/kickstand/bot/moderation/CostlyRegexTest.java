package dev.kickstand.bot.moderation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.text.Span;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.transfer.CommandImport;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CostlyRegexTest {
  private static final String COSTLY = "~/(?:a*){300}z1|a/";
  private static final WordList EMPTY = WordList.SETTING.defaults();

  /** Each compiles to about 400 steps. */
  private static List<String> large(int count) {
    return IntStream.range(0, count).mapToObj(i -> "~/x{400}y" + i + "!/").toList();
  }

  @Test
  void oneIsRefusedWhereverItIsAdded() {
    assertThat(new Bot().mod("!filters words add " + COSTLY)).contains("too costly");
    assertThatThrownBy(() -> EMPTY.allowing(COSTLY)).hasMessageContaining("too costly");
    assertThatThrownBy(() -> WordImport.of(new TextFile("fine\n" + COSTLY, UTF_8, false)))
        .hasMessageContainingAll("line 2", "too costly");
  }

  @Test
  void theChannelHasATotalOverBothLists() {
    WordList full = EMPTY.banning(large(9));

    assertThatThrownBy(() -> full.banning(List.of("~/z{400}/"))).hasMessageContaining("together");
    assertThatThrownBy(() -> full.allowing("~/z{400}/")).hasMessageContaining("together");
  }

  @Test
  void ofThoseAlreadyStoredOnlyOneThatIsTooCostlyByItselfIsSkipped() {
    Bot bot = new Bot();
    bot.channel.set(
        WordList.SETTING,
        new WordList(Stream.concat(Stream.of(COSTLY), large(20).stream()).toList(), List.of()));

    assertThat(bot.channel.chat("a").actions()).isEmpty();
    assertThat(bot.channel.chat("x".repeat(400) + "y19!").actions()).hasSize(1);
    assertThat(bot.mod("!filters words add turnip"))
        .startsWith("Added.")
        .contains("22 banned", "1 skipped");
  }

  @Test
  void aBackupKeepsItWithAWarning() {
    Bot from = new Bot();
    WordList saved =
        new WordList(Stream.concat(Stream.of(COSTLY), large(20).stream()).toList(), List.of());
    from.channel.set(WordList.SETTING, saved);
    Bot to = new Bot();

    CommandImport backup = Transfer.read(new TextFile(from.export(), UTF_8, false), Bot.STOCK);
    backup.applyTo(to.settings());

    assertThat(backup.warnings()).singleElement().asString().contains(COSTLY, "skipped");
    assertThat(to.settings().get(WordList.SETTING)).isEqualTo(saved);
  }

  @Test
  void aPatternThatRereadsTheLineForEachMatchIsStoppedAfterAFewPasses() {
    TestChannel chat = Chats.banning("~/a.*z|a/");

    assertThat(Moderation.bannedSpans("a ".repeat(250), chat.settings()))
        .hasSizeBetween(2, 5)
        .last()
        .extracting(Span::end)
        .isEqualTo(500);
  }

  @Test
  void anOrdinaryPatternFindsEveryMatch() {
    TestChannel chat = Chats.banning("~/sp[a4]+m/i", "~/x/");

    assertThat(Chats.censored(chat, "SP4M ok ".repeat(60))).isEqualTo("# ok ".repeat(60));
    assertThat(Chats.censored(chat, "x ".repeat(250))).isEqualTo("# ".repeat(250));
  }
}
