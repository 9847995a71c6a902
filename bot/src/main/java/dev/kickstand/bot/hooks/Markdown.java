package dev.kickstand.bot.hooks;

import dev.kickstand.bot.text.Words;

/** Keeps other people's text from being read as Discord's markup. */
final class Markdown {
  private static final int LONGEST = 300;

  private Markdown() {}

  static String plain(String text) {
    return oneLine(text).replaceAll("[\\\\*_~|`<>\\[\\]#]|^-", "\\\\$0");
  }

  /** In which an address is no link either. */
  static String code(String text) {
    return "`" + oneLine(text).replace('`', '\'') + " `";
  }

  private static String oneLine(String text) {
    return Words.shortened(String.join(" ", Words.of(text)), LONGEST);
  }
}
