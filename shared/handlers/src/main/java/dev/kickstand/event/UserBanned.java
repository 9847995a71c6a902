package dev.kickstand.event;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A moderator banned someone or timed them out.
 *
 * @param until null for a permanent ban
 */
public record UserBanned(
    Origin origin, User user, User moderator, String reason, @Nullable Instant until)
    implements Event {}
