package dev.kickstand.relay;

import java.util.regex.Pattern;

/** Makes what a viewer wrote mean nothing but its words in another chat. */
final class TextSanitizer {
  /** Stands between the lines of one message. */
  static final String SEPARATOR = " | ";

  private static final Pattern BREAKS = Pattern.compile("[\\p{Z}\\p{Cc}]+");

  /** Direction marks would turn the lines that follow; the rest is what clients add to repeats. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069\\u034F\\x{E0000}\\p{Cs}]");

  private static final Pattern EMOTE =
      Pattern.compile("(?i)\\[emote:\\d{1,20}:([^\\[\\]]{0,100})]");
  private static final Pattern MARKUP_START = Pattern.compile("(?i)\\[(?=emote:|emote$)");
  private static final Pattern LONE_BAR = Pattern.compile("(?<![^ \\p{Cf}])\\|(?![^ \\p{Cf}])");

  private TextSanitizer() {}

  /** One line, in which nothing passes for an emote or for the start of someone else's line. */
  static String text(String typed) {
    String named = EMOTE.matcher(UNSEEN.matcher(typed).replaceAll("")).replaceAll("$1");
    String flat = BREAKS.matcher(named).replaceAll(" ").strip();
    return LONE_BAR.matcher(MARKUP_START.matcher(flat).replaceAll("(")).replaceAll("¦");
  }
}
