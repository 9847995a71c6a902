package dev.kickstand.handler;

/** The channel's pages for OBS. Kickstand implements it. */
public interface Overlay {
  /** One of those pages. */
  enum View {
    ALERTS,
    CHAT,
    GOAL
  }

  /**
   * Whether anyone could see a message: the page is open, or for alerts, will catch up when it is.
   * It costs no read, so filters may call it.
   */
  boolean isWatched(View view);

  /**
   * Queues a message for the pages of a view that is watched. They take it once, even if the
   * handler is retried.
   *
   * @param message a record or a map of up to 16 KiB of JSON, whose field {@code type} the page
   *     knows
   */
  void send(View view, Object message);
}
