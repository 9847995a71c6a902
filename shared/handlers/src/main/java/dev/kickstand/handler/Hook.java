package dev.kickstand.handler;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * A receiver that the streamer has added. Its address and secret are kept from handlers.
 *
 * @param events the names of those that it has asked for, such as {@code Followed}
 * @param role the id of the Discord role that may be pinged, or an empty text
 */
public record Hook(String id, Format format, Set<String> events, String role) {
  /** Among a Discord hook's events, the log of what was moderated. */
  public static final String MODERATION = "Moderation";

  /** What a receiver understands. */
  public enum Format {
    STANDARD,
    DISCORD
  }

  public Hook {
    events = Collections.unmodifiableSet(new TreeSet<>(events));
  }
}
