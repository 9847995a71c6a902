package dev.kickstand.bot.text;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Keeps a viewer from having the bot, with its rank, give a command to the platform or a bot. */
public final class CommandEscaper {
  private CommandEscaper() {}

  /** The line as it is, or in quotation marks if it would begin like a command. */
  public static String line(String text, String prefix) {
    String start =
        Words.fold(
            text.codePoints()
                .filter(c -> !Words.isSpace(c) && !Words.isInvisible(c))
                .limit(prefix.length() + 1L)
                .mapToObj(Character::toString)
                .collect(joining()));
    return Stream.of("!", "/", ".", prefix).anyMatch(start::startsWith) ? "“" + text + "”" : text;
  }
}
