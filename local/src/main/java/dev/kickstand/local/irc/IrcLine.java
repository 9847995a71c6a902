package dev.kickstand.local.irc;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One line from an IRC server, with IRCv3's tags.
 *
 * @param nick who sent it, or an empty string
 * @param params the last one may hold spaces
 */
record IrcLine(Map<String, String> tags, String nick, String command, List<String> params) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)(?:@(\\S*) +)?(?::([^!@ ]*)\\S* +)?(\\w+)((?: +[^: ]\\S*)*+)(?: +:(.*))? *");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.?)");
  private static final Pattern ACTION = Pattern.compile("(?s)\\x01ACTION (.*?)\\x01?");

  static Optional<IrcLine> parse(String line) {
    Matcher parts = FORM.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<String> params = new ArrayList<>(List.of(parts.group(4).split(" ")));
    params.removeIf(String::isEmpty);
    Optional.ofNullable(parts.group(5)).ifPresent(params::add);
    return Optional.of(
        new IrcLine(
            tags(requireNonNullElse(parts.group(1), "")),
            requireNonNullElse(parts.group(2), ""),
            parts.group(3),
            List.copyOf(params)));
  }

  String tag(String name) {
    return tags.getOrDefault(name, "");
  }

  String text() {
    return params.isEmpty() ? "" : params.get(params.size() - 1);
  }

  /** The login that a line about a channel names. */
  String channel() {
    return params.isEmpty() ? "" : params.get(0).replaceFirst("^#", "");
  }

  /** Whether it is the answer to a JOIN that has failed. */
  boolean refusesChannel() {
    return command.equals("NOTICE")
        && Set.of("msg_channel_suspended", "msg_room_not_found", "tos_ban").contains(tag("msg-id"));
  }

  /** A {@code PRIVMSG} as the event that a webhook would have brought. Emotes are names already. */
  ChatMessage asChat(ChannelId channel, Instant now) {
    Matcher action = ACTION.matcher(text());
    String id = tag("id").isEmpty() ? Ids.shortRandom() : tag("id");
    String sent = tag("tmi-sent-ts");
    Instant at = sent.matches("\\d{1,15}") ? Instant.ofEpochMilli(Long.parseLong(sent)) : now;
    ChatMessage.Parent parent =
        new ChatMessage.Parent(
            tag("reply-parent-msg-id"),
            new User(
                tag("reply-parent-user-id"),
                tag("reply-parent-user-login"),
                tag("reply-parent-display-name")));
    return new ChatMessage(
        new Origin(id, channel, at, command, "{}"),
        id,
        new User(tag("user-id"), nick, tag("display-name")),
        Role.VIEWER,
        Set.of(),
        List.of(new ChatMessage.Text(action.matches() ? action.group(1) : text())),
        parent.messageId().isEmpty() ? null : parent,
        !tag("source-room-id").isEmpty() && !tag("source-room-id").equals(channel.userId()));
  }

  private static Map<String, String> tags(String text) {
    return Stream.of(text.split(";"))
        .filter(tag -> !tag.isEmpty())
        .map(tag -> tag.split("=", 2))
        .collect(
            toMap(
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
