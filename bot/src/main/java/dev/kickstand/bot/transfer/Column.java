package dev.kickstand.bot.transfer;

import dev.kickstand.bot.text.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** A field of a command, and what bots and people head it with. */
enum Column {
  NAME("command|commands|name|commandname|trigger|cmd"),
  RESPONSE("response|message|reply|text|answer|output|commandresponse"),
  LEVEL("userlevel|level|permissions?|access|accesslevel|role|requireduserlevel"),
  COOLDOWN("(?:global)?cooldown(?:s|sec|secs|seconds)?|cd"),
  USER_COOLDOWN("usercooldown(?:s|sec|secs|seconds)?|ucd"),
  ALIASES("alias|aliases"),
  COUNT("count|counter"),
  KEYWORDS("keywords?"),
  COST("(?:base|points?)?cost(?:points)?|price"),
  ENABLED("enabled|active|status"),
  USAGE("usage");

  private final String headings;

  Column(String headings) {
    this.headings = headings;
  }

  static Optional<Column> headed(String heading) {
    String letters = heading.length() > 40 ? "" : Words.fold(heading).replaceAll("\\P{L}", "");
    return Stream.of(values()).filter(column -> letters.matches(column.headings)).findFirst();
  }
}
