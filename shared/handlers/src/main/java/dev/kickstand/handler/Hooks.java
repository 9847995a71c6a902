package dev.kickstand.handler;

import java.util.List;

/**
 * The channel's outgoing webhooks. A delivery is stored, and retried beside everything else.
 * Kickstand implements it.
 */
public interface Hooks {
  /** Those that are on and have asked for this event. It costs no read, so filters may call it. */
  List<Hook> wanting(Hook.Format format, String event);

  /** Sends the handler's event, signed, to a standard hook. */
  void sendEvent(Hook hook);

  /**
   * Posts Markdown to a Discord hook, cut to 2,000 characters. It can ping the hook's role and
   * nobody else. Posts for {@link Hook#MODERATION} ping nobody, and those that wait are joined.
   */
  void post(Hook hook, String event, String text);
}
