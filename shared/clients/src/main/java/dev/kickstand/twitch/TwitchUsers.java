package dev.kickstand.twitch;

import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Accounts. Any token will do. Those that do not exist are left out of a result. */
public final class TwitchUsers {
  private static final String PATH = "/users";
  private static final Pattern LOGIN = Pattern.compile("\\w{1,25}");

  private final Helix helix;

  TwitchUsers(Helix helix) {
    this.helix = helix;
  }

  /** The owner of a user token. */
  public Profile me() {
    return helix.first(helix.call("GET", PATH, Params.NONE), Profile.class);
  }

  public Optional<Profile> byId(String id) {
    return byIds(List.of(id)).stream().findFirst();
  }

  public List<Profile> byIds(Collection<String> ids) {
    return helix.lookUp(PATH, Params.NONE, "id", ids, 100, Profile.class);
  }

  public Optional<Profile> byLogin(String login) {
    return byLogins(List.of(login)).stream().findFirst();
  }

  /** Text that cannot be a login is not sent, because Twitch would refuse the whole call. */
  public List<Profile> byLogins(Collection<String> logins) {
    List<String> possible =
        logins.stream()
            .filter(LOGIN.asMatchPredicate())
            .map(login -> login.toLowerCase(Locale.ROOT))
            .toList();
    return helix.lookUp(PATH, Params.NONE, "login", possible, 100, Profile.class);
  }

  /**
   * An account. Its e-mail address is not read, so that it cannot reach a log.
   *
   * @param broadcasterType {@code affiliate}, {@code partner} or empty
   */
  public record Profile(
      String id,
      String login,
      String displayName,
      String type,
      String broadcasterType,
      String description,
      String profileImageUrl,
      String offlineImageUrl,
      @Nullable Instant createdAt) {
    public Profile {
      Fields.require(id, "id");
    }
  }
}
