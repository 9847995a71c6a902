package dev.kickstand.kick;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone named in an event. Key on the id: the names can be blank.
 *
 * @param userId 0 when anonymous
 * @param identity null except on the sender of a chat message
 */
public record KickPerson(
    long userId,
    String username,
    String channelSlug,
    String profilePicture,
    boolean isVerified,
    boolean isAnonymous,
    @Nullable Identity identity) {

  public KickPerson {
    username = Wire.text(username);
    channelSlug = Wire.text(channelSlug);
    profilePicture = Wire.text(profilePicture);
  }

  /** How a chatter appears in this channel. */
  public record Identity(String usernameColor, List<Badge> badges) {
    public Identity {
      usernameColor = Wire.text(usernameColor);
      badges = Wire.list(badges);
    }
  }

  /**
   * A chat badge.
   *
   * @param type an open set: {@code moderator}, {@code subscriber}, {@code vip} and more
   * @param count months or gifts, for the badges that count them
   */
  public record Badge(String type, String text, int count) {
    public Badge {
      type = Wire.text(type);
      text = Wire.text(text);
    }
  }
}
