package dev.kickstand.kick;

/** Someone followed. Kick gives it neither an id nor a time. */
public record KickFollow(KickPerson broadcaster, KickPerson follower) implements KickEvent {
  public static final String TYPE = "channel.followed";

  public KickFollow {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(follower, "follower");
  }
}
