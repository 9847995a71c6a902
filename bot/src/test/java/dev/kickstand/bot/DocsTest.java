package dev.kickstand.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the manual's examples true. */
class DocsTest {
  private static final Path HOME = Path.of(System.getProperty("kickstand.home"));

  @Test
  void theHandlersPageShowsTheExampleThatTheBuildRuns() throws IOException {
    assertThat(blocks("handlers.md", "java"))
        .contains(example("TipTotals.java"), example("TipTotalsTest.java"));
  }

  @Test
  void theBotPageNamesEveryBuiltInCommand() throws IOException {
    List<String> names =
        Bot.STOCK.commands().stream()
            .filter(each -> each.platform().isEmpty())
            .map(each -> "`" + each.name())
            .toList();

    assertThat(Files.readString(HOME.resolve("docs/bot.md"))).contains(names);
  }

  @ParameterizedTest
  @CsvSource({"bot.md, text", "moving-in.md, json", "moving-in.md, text"})
  void theFilesAndChatLinesOnAPageImportCleanly(String page, String language) throws IOException {
    assertThat(blocks(page, language))
        .isNotEmpty()
        .map(block -> Transfer.read(TextFile.of(block.getBytes(UTF_8)), Bot.STOCK))
        .allSatisfy(file -> assertThat(file.leftOut()).isEmpty())
        .allSatisfy(file -> assertThat(file.warnings()).isEmpty());
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(HOME.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** The example has a package of its own, so that it does not collide with a reader's copy. */
  private static String example(String file) throws IOException {
    return Files.readString(
            HOME.resolve("bot/src/test/java/dev/kickstand/bot/example").resolve(file))
        .replace("package dev.kickstand.bot.example;", "package dev.kickstand.bot;");
  }
}
