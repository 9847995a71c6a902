package dev.kickstand.bot.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.WordImport;
import dev.kickstand.bot.points.PointsSettings;
import dev.kickstand.handler.BadInputException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is either read or refused with its cause. Nothing else may be thrown. */
class ImporterFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);
  private static final List<String> SCRAPS =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "{",
          "}",
          "[",
          "]",
          ":",
          "null",
          "true",
          "-1",
          "0",
          "1e999",
          "9".repeat(25),
          "$(",
          "~/",
          "(/",
          "*",
          "\\",
          "\\ud800",
          "\0",
          "\uFEFF",
          "é",
          "😀",
          " ");
  private static final Pattern JSON_VALUE = Pattern.compile("(?<=: ?)(\"[^\"]*\"|[\\w.-]+|\\[])");
  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "-1",
          "0.5",
          "1e30",
          "99999999999",
          "\"\"",
          "\" \"",
          "\"~/(/\"",
          "\"$(\"",
          "[]",
          "[null]",
          "[[]]",
          "{}",
          "{\"a\":null}");

  private final Random random = new Random(18);
  private final Bot bot = new Bot();

  @ParameterizedTest
  @ValueSource(strings = {"nightbot.json", "streamelements.json", "backup-1.json", "pasted.txt"})
  void commands(String sample) {
    fuzz(Samples.text(sample), this::importCommands);
  }

  @Test
  void commandTables() {
    fuzz(
        "Command,Response,Cooldown,Permission,Cost\n!a,\"Hi, $(user)\",5,Moderator,0\n!b,Bye,10,Everyone,20\n",
        this::importCommands);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spam\nfree*coins\n~/a+b/i\n迷惑\n",
        "word,note\n\"a, b\",x\nc,y\n",
        "{\"words\": [\"a\", \"b*\"], \"n\": 1}"
      })
  void words(String sample) {
    fuzz(sample, file -> WordImport.of(TextFile.of(file)).replaceIn(bot.settings()));
  }

  @Test
  void balances() {
    fuzz(
        "name;points;hours\nAnn;1.200;1,5\n\"Bob\";7;0\n",
        file -> bot.channel.page(PointsSettings.SETTING).upload("Import", file));
  }

  private void importCommands(byte[] file) {
    CommandImport read = Transfer.read(TextFile.of(file), Bot.STOCK);
    assertThat(read.entries()).noneMatch(entry -> entry.contains("\n"));
    read.applyTo(bot.settings());
  }

  private void fuzz(String sample, Consumer<byte[]> importer) {
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] file = damaged(sample);
      try {
        importer.accept(file);
        read++;
      } catch (BadFileException | BadInputException refusal) {
        assertThat(refusal.getMessage())
            .as(new String(file, UTF_8))
            .isNotBlank()
            .doesNotContain("Exception", "java.", "dev.kickstand");
      } catch (RuntimeException e) {
        throw new AssertionError("round " + round + ":\n" + new String(file, UTF_8), e);
      }
    }
    assertThat(read).as("some files are read, and some refused").isBetween(1, ROUNDS - 1);
  }

  private byte[] damaged(String sample) {
    StringBuilder text = new StringBuilder(sample);
    List<MatchResult> values = JSON_VALUE.matcher(sample).results().toList();
    if (!values.isEmpty() && random.nextBoolean()) {
      // Still JSON, so that it gets past the parser.
      MatchResult value = oneOf(values);
      return text.replace(value.start(), value.end(), oneOf(VALUES)).toString().getBytes(UTF_8);
    }
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      text.replace(start, start + random.nextInt(6), oneOf(SCRAPS));
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
