package dev.kickstand.handler;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.stream.Stream;

/** Keeps a viewer from having the bot, with its rank, give a command to the platform or a bot. */
public final class CommandEscaper {
  private CommandEscaper() {}

  /** The line as it is, or in quotation marks if it would begin like a command. */
  public static String line(String text, String prefix) {
    String start =
        Normalizer.normalize(
            text.codePoints()
                .filter(c -> !isUnseen(c))
                .limit(prefix.length() + 1L)
                .mapToObj(Character::toString)
                .collect(joining()),
            Normalizer.Form.NFKC);
    return Stream.of("!", "/", ".", prefix).anyMatch(start::startsWith) ? "“" + text + "”" : text;
  }

  /** What another bot may skip before it looks for its prefix. */
  private static boolean isUnseen(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.FORMAT, Character.NON_SPACING_MARK -> true;
      default -> Character.isSpaceChar(c) || c == 0x2800 || c == 0x3164 || c == 0xE0000;
    };
  }
}
