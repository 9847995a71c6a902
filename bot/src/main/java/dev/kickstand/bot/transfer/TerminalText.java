package dev.kickstand.bot.transfer;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.text.Words;
import java.util.regex.Pattern;

/** Keeps a file's text from steering the terminal that shows it. */
final class TerminalText {
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  private TerminalText() {}

  static String line(String text) {
    return escaped(text, UNSAFE);
  }

  /** Writes each match, which must be one {@code char}, as an escape of JSON's kind. */
  static String escaped(String text, Pattern which) {
    return which
        .matcher(text)
        .replaceAll(found -> "\\\\u%04X".formatted((int) found.group().charAt(0)));
  }

  static BadFileException failure(int line, String problem) {
    return new BadFileException(line, line(Words.shortened(problem, 300)));
  }
}
