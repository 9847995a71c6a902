package dev.kickstand.handler;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Moderation that the handler does not wait for. Each call is stored, and carried out beside the
 * others, outside the channel's order of events. One account's timeouts, bans and unbans keep their
 * order. A retried handler adds no second effect, and one that finally fails is parked. The
 * arguments are those of {@link Controls}. Kickstand implements it.
 */
public interface Effects {
  void deleteMessage(String messageId);

  void timeout(String userId, Duration length, String reason);

  void ban(String userId, String reason);

  void unban(String userId);

  /** Effects that reply with this text once they are carried out, or else with why they failed. */
  Effects confirmedWith(String reply);

  /**
   * When the account's latest timeout or ban by an effect was carried out or given up, if that was
   * in the last two weeks. It can cost a read.
   */
  Optional<Instant> lastPenalty(String userId);
}
