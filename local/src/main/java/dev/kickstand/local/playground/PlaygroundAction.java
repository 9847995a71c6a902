package dev.kickstand.local.playground;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.local.CommandException;

/** What a button of the playground asks for. */
record PlaygroundAction(Platform platform, Kind kind, String user, Role role, String text) {
  private static final int LONGEST_LINE = 500;

  enum Kind {
    CHAT,
    FOLLOW,
    SUBSCRIBE,
    GIFT,
    TIP,
    REDEEM,
    ONLINE,
    OFFLINE,
    SPAM_WAVE,
    EXPIRE_TOKEN,
    REVOKE_ACCESS,
    DROP_SUBSCRIPTIONS,
    RECONNECT
  }

  PlaygroundAction {
    requireNonNull(platform, "a move needs a platform");
    requireNonNull(kind, "a move needs a kind");
    user = requireNonNullElse(user, "viewer").strip();
    role = requireNonNullElse(role, Role.VIEWER);
    text = requireNonNullElse(text, "").strip();
  }

  /** Apart from the constructor, whose refusal would be worded for a programmer. */
  void check() {
    if (!user.matches("\\w{1,25}")) {
      throw new CommandException("A name is 1 to 25 letters, digits or underscores.");
    }
    if (kind == Kind.CHAT
        && (text.isEmpty() || text.codePointCount(0, text.length()) > LONGEST_LINE)) {
      throw new CommandException("A chat message is 1 to " + LONGEST_LINE + " characters.");
    }
  }
}
