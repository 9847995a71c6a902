package dev.kickstand.twitch.connector;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.platform.BadgeRoles;
import dev.kickstand.twitch.TwitchChatMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a line of Twitch's chat into the common form, as its sender typed it. */
final class ChatMapper {
  private static final String ACTION = "\u0001ACTION ";

  /** Chat clients append one of these to get a repeated line past Twitch. Last, /me's wrapper. */
  private static final Set<Integer> TRAILERS = Set.of(0xE0000, 0x034F, 0x206D, 0x0001);

  private ChatMapper() {}

  static ChatMessage common(Origin origin, TwitchChatMessage message) {
    Set<String> badges =
        message.badges().stream()
            .map(TwitchChatMessage.Badge::setId)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    boolean isOwner = message.chatter().id().equals(message.broadcaster().id());
    TwitchChatMessage.Parent reply = message.reply();
    return new ChatMessage(
        origin,
        message.messageId(),
        UserMapper.user(message.chatter()),
        isOwner ? Role.BROADCASTER : role(badges),
        badges,
        typed(fragments(message.message()), reply),
        reply == null
            ? null
            : new ChatMessage.Parent(reply.parentMessageId(), UserMapper.user(reply.parentUser())),
        message.fromOtherChannel());
  }

  private static Role role(Set<String> badges) {
    return badges.contains("lead_moderator") ? Role.MODERATOR : BadgeRoles.of(badges);
  }

  /** Joins all that is not an emote, so that a mention cannot cut a word or a link in two. */
  private static List<ChatMessage.Fragment> fragments(TwitchChatMessage.Message message) {
    List<ChatMessage.Fragment> fragments = new ArrayList<>();
    StringBuilder text = new StringBuilder(message.fragments().isEmpty() ? message.text() : "");
    for (TwitchChatMessage.Fragment each : message.fragments()) {
      if (each.type().equals("emote") || each.type().equals("cheermote")) {
        fragments.add(new ChatMessage.Text(text.toString()));
        fragments.add(new ChatMessage.Emote(each.text(), each.text()));
        text.setLength(0);
      } else {
        text.append(each.text());
      }
    }
    fragments.add(new ChatMessage.Text(text.toString()));
    return fragments;
  }

  /** Takes fragments whose first and last are text, and drops what the sender did not type. */
  private static List<ChatMessage.Fragment> typed(
      List<ChatMessage.Fragment> fragments, TwitchChatMessage.@Nullable Parent reply) {
    int last = fragments.size() - 1;
    String first = without(ACTION, fragments.get(0).text());
    if (reply != null) {
      String named = without("@" + reply.parentUser().name() + " ", first);
      first = named.equals(first) ? without("@" + reply.parentUser().login() + " ", first) : named;
    }
    fragments.set(0, new ChatMessage.Text(first));
    fragments.set(last, new ChatMessage.Text(withoutTrailers(fragments.get(last).text())));
    fragments.removeIf(fragment -> fragment.text().isEmpty());
    return fragments;
  }

  private static String without(String prefix, String text) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length())
        ? text.substring(prefix.length())
        : text;
  }

  private static String withoutTrailers(String text) {
    int end = text.length();
    while (end > 0
        && (TRAILERS.contains(text.codePointBefore(end))
            || Character.isWhitespace(text.codePointBefore(end)))) {
      end = text.offsetByCodePoints(end, -1);
    }
    return text.substring(0, end);
  }
}
