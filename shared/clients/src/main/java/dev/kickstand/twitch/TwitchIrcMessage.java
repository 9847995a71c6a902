package dev.kickstand.twitch;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line from Twitch's IRC, with IRCv3's tags.
 *
 * @param nick who sent it, or an empty string
 * @param command such as {@code PRIVMSG}, {@code USERNOTICE} or {@code CLEARCHAT}
 * @param params the last one may hold spaces
 */
public record TwitchIrcMessage(
    Map<String, String> tags, String nick, String command, List<String> params) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)(?:@(\\S*) +)?(?::([^!@ ]*)\\S* +)?(\\w+)((?: +[^: ]\\S*)*+)(?: +:(.*))? *");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.?)");
  private static final Pattern ACTION = Pattern.compile("(?s)\\x01ACTION (.*?)\\x01?");

  static Optional<TwitchIrcMessage> parse(String line) {
    Matcher parts = FORM.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<String> params = new ArrayList<>(List.of(parts.group(4).split(" ")));
    params.removeIf(String::isEmpty);
    Optional.ofNullable(parts.group(5)).ifPresent(params::add);
    return Optional.of(
        new TwitchIrcMessage(
            parseTags(requireNonNullElse(parts.group(1), "")),
            requireNonNullElse(parts.group(2), ""),
            parts.group(3),
            List.copyOf(params)));
  }

  /** A tag's value, such as that of {@code display-name}. Empty if there is none. */
  public String tag(String name) {
    return tags.getOrDefault(name, "");
  }

  /** The last parameter: in a chat line what was typed, without the wrapper of {@code /me}. */
  public String text() {
    String last = params.isEmpty() ? "" : params.get(params.size() - 1);
    Matcher action = ACTION.matcher(last);
    return action.matches() ? action.group(1) : last;
  }

  /** The login of the channel that it is about. Empty if there is none. */
  public String channel() {
    return params.isEmpty() || !params.get(0).startsWith("#") ? "" : params.get(0).substring(1);
  }

  /** Whether it says that a channel cannot be joined. The client tries again after five minutes. */
  public boolean refusesChannel() {
    return command.equals("NOTICE")
        && Set.of("msg_channel_suspended", "msg_room_not_found", "tos_ban").contains(tag("msg-id"));
  }

  private static Map<String, String> parseTags(String text) {
    return Stream.of(text.split(";"))
        .filter(tag -> !tag.isEmpty())
        .map(tag -> tag.split("=", 2))
        .collect(
            Collectors.toUnmodifiableMap(
                tag -> tag[0],
                tag -> tag.length == 1 ? "" : unescaped(tag[1]),
                (first, last) -> last));
  }

  private static String unescaped(String value) {
    return ESCAPE
        .matcher(value)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case ":" -> ";";
                  case "s" -> " ";
                  case "r" -> "\r";
                  case "n" -> "\n";
                  default -> Matcher.quoteReplacement(escape.group(1));
                });
  }
}
