package dev.kickstand;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;

/** A channel, known by its owner's user id because names change. Written {@code kick:1001}. */
public record ChannelId(Platform platform, String userId) {
  private static final Pattern USER_ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

  public ChannelId {
    if (!USER_ID.matcher(userId).matches()) {
      throw new IllegalArgumentException("a user id is 1 to 64 letters, digits, '-' or '_'");
    }
  }

  public static ChannelId kick(long userId) {
    return new ChannelId(Platform.KICK, Long.toString(userId));
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static ChannelId parse(String text) {
    int colon = text.indexOf(':');
    return Platform.named(text.substring(0, Math.max(colon, 0)))
        .map(platform -> new ChannelId(platform, text.substring(colon + 1)))
        .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not like kick:1001"));
  }

  @JsonValue
  @Override
  public String toString() {
    return platform.key() + ":" + userId;
  }
}
