package dev.kickstand.kick.connector;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.kick.KickPerson;
import dev.kickstand.platform.BadgeRoles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a line of Kick's chat into the common form. */
final class ChatMapper {
  /**
   * The name is a plain word, so that a link dressed up as an emote stays text, and is moderated.
   */
  static final Pattern EMOTE = Pattern.compile("\\[emote:\\d{1,20}:([\\p{L}\\p{N}_-]{0,100})]");

  private ChatMapper() {}

  static ChatMessage common(Origin origin, KickChatMessage message) {
    Set<String> badges = badges(message.sender());
    boolean isOwner = message.sender().userId() == message.broadcaster().userId();
    return new ChatMessage(
        origin,
        message.messageId(),
        UserMapper.user(message.sender()),
        isOwner ? Role.BROADCASTER : BadgeRoles.of(badges),
        badges,
        fragments(message.content()),
        parent(message.repliesTo()),
        false);
  }

  private static Set<String> badges(KickPerson sender) {
    KickPerson.Identity identity = sender.identity();
    return identity == null
        ? Set.of()
        : identity.badges().stream()
            .map(KickPerson.Badge::type)
            .filter(type -> !type.isEmpty())
            .collect(Collectors.toSet());
  }

  /** Read from the markup, because Kick's own list of emotes can be null when there are some. */
  private static List<ChatMessage.Fragment> fragments(String content) {
    List<ChatMessage.Fragment> fragments = new ArrayList<>();
    Matcher emote = EMOTE.matcher(content);
    int from = 0;
    while (emote.find()) {
      if (emote.start() > from) {
        fragments.add(new ChatMessage.Text(content.substring(from, emote.start())));
      }
      fragments.add(new ChatMessage.Emote(emote.group(1), emote.group()));
      from = emote.end();
    }
    if (from < content.length()) {
      fragments.add(new ChatMessage.Text(content.substring(from)));
    }
    return fragments;
  }

  private static ChatMessage.@Nullable Parent parent(KickChatMessage.@Nullable Parent parent) {
    if (parent == null || parent.messageId().isEmpty() || parent.sender() == null) {
      return null;
    }
    return new ChatMessage.Parent(parent.messageId(), UserMapper.user(parent.sender()));
  }
}
