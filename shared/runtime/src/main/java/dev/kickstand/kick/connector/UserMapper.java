package dev.kickstand.kick.connector;

import dev.kickstand.event.User;
import dev.kickstand.kick.KickPerson;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Kick's accounts as users. The login is the channel's slug, which can differ from the username.
 */
final class UserMapper {
  private UserMapper() {}

  static User user(long id, String slug, String username) {
    return new User(
        Long.toString(id), slug.toLowerCase(Locale.ROOT), username.isBlank() ? slug : username);
  }

  static User user(KickPerson person) {
    String slug = person.channelSlug().isBlank() ? person.username() : person.channelSlug();
    return user(person.userId(), slug, person.username());
  }

  static @Nullable User unlessAnonymous(@Nullable KickPerson person) {
    return person == null || person.isAnonymous() || person.userId() == 0 ? null : user(person);
  }
}
