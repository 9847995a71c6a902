package dev.kickstand.handler;

import dev.kickstand.ChannelId;
import java.time.Instant;

/**
 * One view of a feature's page, or one press of its {@link PageAction}. It runs beside the
 * channel's events, and is never retried. Kickstand implements it.
 */
public interface PageRequest {
  ChannelId channel();

  Instant now();

  Settings settings();

  /**
   * Read any key, but update none that a {@linkplain Registration#batched batched} handler updates:
   * its batch could overwrite that.
   */
  Memory memory();

  Balances balances(Ledger ledger);

  /** What was typed into the page's search box, or an empty text. */
  String search();

  /** What was typed into a field of the action, or an empty text. */
  String field(String name);

  /** The file that was chosen for the action, or no bytes. */
  byte[] file();

  /** Queues a chat message. Only an action may. */
  void say(String text);
}
