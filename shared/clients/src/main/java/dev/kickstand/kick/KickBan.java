package dev.kickstand.kick;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A moderator banned someone or timed them out. Kick has no event for an unban. */
public record KickBan(
    KickPerson broadcaster, KickPerson moderator, KickPerson bannedUser, Metadata metadata)
    implements KickEvent {
  public static final String TYPE = "moderation.banned";

  public KickBan {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(moderator, "moderator");
    Wire.required(bannedUser, "banned_user");
    Wire.required(metadata, "metadata");
  }

  /**
   * The terms.
   *
   * @param expiresAt null for a permanent ban
   */
  public record Metadata(String reason, @Nullable Instant createdAt, @Nullable Instant expiresAt) {
    public Metadata {
      reason = Wire.text(reason);
      createdAt = Wire.time(createdAt);
      expiresAt = Wire.time(expiresAt);
    }
  }
}
