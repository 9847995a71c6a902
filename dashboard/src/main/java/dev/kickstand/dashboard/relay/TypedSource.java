package dev.kickstand.dashboard.relay;

import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.relay.RelaySource;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a chosen site and a typed name or link into a source as {@link Relays#add} takes it. */
final class TypedSource {
  private static final String START = "(?i:https?://)?(?i:www\\.|m\\.)?";
  private static final String END = "(?:[/?&#].*)?";
  private static final Map<String, Pattern> LINKS =
      Map.of(
          "kick", Pattern.compile(START + "(?i:kick\\.com)/([\\w-]+)" + END),
          "twitch", Pattern.compile(START + "(?i:twitch\\.tv)/(\\w+)" + END),
          "youtube",
              Pattern.compile(
                  START
                      + "(?i:youtu\\.be/|youtube\\.com/(?:channel/|live/|watch\\?(?:.*&)?v=|(?=@)))([^/?&#]+)"
                      + END));
  private static final Pattern YOUTUBE_CHANNEL_ID = Pattern.compile("UC[\\w-]{22}");

  private TypedSource() {}

  /** A link, or a name with its site, counts whatever was chosen. */
  static String of(String choice, String typed) {
    String name = typed.strip();
    for (Map.Entry<String, Pattern> link : LINKS.entrySet()) {
      Matcher found = link.getValue().matcher(name);
      if (found.matches()) {
        return link.getKey() + ":" + found.group(1);
      }
    }
    if (name.contains(":")) {
      return name;
    }
    if (choice.contains(":")) {
      if (!name.isEmpty()) {
        throw new InvalidInputException(
            "from", "Leave this empty for the channel above, or choose this one's site there.");
      }
      return choice;
    }
    if (name.isEmpty()) {
      throw new InvalidInputException("from", "Type the channel's name, or paste its link.");
    }
    boolean bareHandle =
        choice.equals(RelaySource.YouTube.SITE)
            && !name.startsWith("@")
            && !YOUTUBE_CHANNEL_ID.matcher(name).matches();
    return choice + (bareHandle ? ":@" : ":") + name;
  }
}
