package dev.kickstand.twitch;

/** An account as Twitch names it, in three fields with one prefix. All are empty when anonymous. */
public record TwitchPerson(String id, String login, String name) {
  public boolean isAnonymous() {
    return id.isEmpty();
  }

  void require(String role) {
    Fields.require(id, role + "_id");
  }
}
