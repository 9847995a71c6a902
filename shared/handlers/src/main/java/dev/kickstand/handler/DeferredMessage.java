package dev.kickstand.handler;

import dev.kickstand.Internal;
import dev.kickstand.http.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A chat message for {@link Channel#sayDeferred}.
 *
 * @param source what it belongs to, such as a command. One source never has the whole sandbox
 * @param commandPrefix the channel's, for {@link CommandEscaper}. Null if your own words come first
 */
public record DeferredMessage(
    String source, DeferredText text, boolean isReply, @Nullable String commandPrefix) {
  private static final int MAX_LENGTH = 1500;

  /** The line to send, once the text is worked out. */
  @Internal
  public String line(String result) {
    String oneLine =
        Limits.cut(result.replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]+", " ").strip(), MAX_LENGTH);
    return commandPrefix == null ? oneLine : CommandEscaper.line(oneLine, commandPrefix);
  }
}
