package dev.kickstand.bot.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.files.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;

/** The files beside these tests. */
final class Samples {
  private Samples() {}

  static String text(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static CommandImport read(String text) {
    return Transfer.read(TextFile.of(text.getBytes(UTF_8)), Bot.STOCK);
  }

  static String addcoms(String stem, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "!addcom !" + stem + i + " text\n")
        .collect(joining());
  }
}
