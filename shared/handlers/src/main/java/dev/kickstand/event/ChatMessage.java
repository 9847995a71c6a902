package dev.kickstand.event;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line of chat. Handlers never get the bot's own lines.
 *
 * @param role the sender's highest role in this channel
 * @param badges the platform's badge names, an open set
 * @param fragments the line, cut into text and emotes
 * @param repliesTo the line that this one answers, if the sender used the reply button
 * @param fromOtherChannel whether it was typed in another channel that shares this chat
 */
public record ChatMessage(
    Origin origin,
    String messageId,
    User sender,
    Role role,
    Set<String> badges,
    List<Fragment> fragments,
    @Nullable Parent repliesTo,
    boolean fromOtherChannel)
    implements Event {

  public ChatMessage {
    badges = Set.copyOf(badges);
    fragments = List.copyOf(fragments);
  }

  /** The line as people read it, with each emote as its name. */
  public String text() {
    return fragments.size() == 1
        ? fragments.get(0).text()
        : fragments.stream().map(Fragment::text).collect(Collectors.joining());
  }

  /** A run of a line. */
  public sealed interface Fragment {
    String text();
  }

  /** What the sender typed. */
  public record Text(String text) implements Fragment {}

  /**
   * An emote.
   *
   * @param text its name
   * @param markup what to send to show it again on the same platform
   */
  public record Emote(String text, String markup) implements Fragment {}

  /** The line that a reply answers. */
  public record Parent(String messageId, User sender) {}
}
