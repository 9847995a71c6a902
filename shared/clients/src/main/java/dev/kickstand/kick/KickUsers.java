package dev.kickstand.kick;

import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Accounts. Takes an app token, or a user's with {@code user:read}. */
public final class KickUsers {
  private static final String PATH = "/public/v1/users";

  /** Kick states no limit here. This is the one it has for channels. */
  private static final int BATCH = 50;

  private final Rest rest;

  KickUsers(Rest rest) {
    this.rest = rest;
  }

  /** The owner of the user token. */
  public Profile me() {
    return rest.own(PATH, Profile.class);
  }

  public Optional<Profile> byId(long userId) {
    return byIds(List.of(userId)).stream().filter(user -> user.userId() == userId).findFirst();
  }

  /** Takes any number of ids, and leaves out the unknown ones. */
  public List<Profile> byIds(Collection<Long> userIds) {
    return Rest.inBatches(
        Limits.userIds(userIds),
        BATCH,
        batch ->
            rest.list(rest.call("GET", PATH, Params.NONE.andEach("id", batch)), Profile.class));
  }

  /**
   * An account.
   *
   * @param email empty except for the token's owner, and never part of {@code toString}
   */
  public record Profile(long userId, String name, String email, String profilePicture) {
    public Profile {
      Limits.positive("user_id", userId);
      name = Wire.text(name);
      email = Wire.text(email);
      profilePicture = Wire.text(profilePicture);
    }

    @Override
    public String toString() {
      return "Profile[userId=" + userId + ", name=" + name + "]";
    }
  }
}
