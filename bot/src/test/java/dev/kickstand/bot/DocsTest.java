package dev.kickstand.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.handler.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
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
        .contains(example("TipGoal.java"), example("TipGoalTest.java"));
  }

  @Test
  void theHandlersPageListsEachStockFeatureWithItsOrder() throws IOException {
    List<String> rows =
        ServiceLoader.load(Feature.class).stream()
            .map(ServiceLoader.Provider::get)
            .map(each -> "| `" + each.name() + "` | " + each.order() + " |")
            .toList();

    assertThat(Files.readString(HOME.resolve("docs/handlers.md"))).contains(rows);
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
  @CsvSource({
    "bot.md, text",
    "variables.md, text",
    "moving-in.md, json",
    "moving-in.md, text",
    "community.md, json"
  })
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

  /** Without its package line, which is the reader's to choose. */
  private static String example(String file) throws IOException {
    return Files.readString(
            HOME.resolve("bot/src/test/java/dev/kickstand/bot/example").resolve(file))
        .replace("package dev.kickstand.bot.example;\n\n", "");
  }
}
