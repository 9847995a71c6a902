package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.twitch.TwitchPerson;
import dev.kickstand.twitch.TwitchUsers;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Twitch's accounts as users. */
final class UserMapper {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

  private UserMapper() {}

  static User user(TwitchPerson person) {
    return user(person.id(), person.login(), person.name());
  }

  static User user(TwitchUsers.Profile profile) {
    return user(profile.id(), profile.login(), profile.displayName());
  }

  static @Nullable User unlessAnonymous(TwitchPerson person, boolean anonymous) {
    return anonymous || person.isAnonymous() ? null : user(person);
  }

  static Optional<ChannelId> channel(String userId) {
    return Optional.of(userId)
        .filter(ID.asMatchPredicate())
        .map(id -> new ChannelId(Platform.TWITCH, id));
  }

  private static User user(String id, String login, String name) {
    return new User(id, login.toLowerCase(Locale.ROOT), name.isBlank() ? login : name);
  }
}
