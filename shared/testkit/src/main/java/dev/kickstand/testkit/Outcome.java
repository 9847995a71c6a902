package dev.kickstand.testkit;

import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Effects;
import dev.kickstand.handler.Memory;
import java.util.List;
import java.util.Map;

/**
 * What the handlers did about one event.
 *
 * @param handlers the names of those that ran, once for each attempt
 * @param said every chat line, in order and not yet split to the platform's length
 * @param replies those of the lines that were sent with {@link Channel#reply}
 * @param actions the changes made through {@link Controls} and {@link Effects}
 * @param memoryCalls reads and updates of {@link Memory}, each of which costs a stack a call
 * @param stopped whether a handler kept the event from later ones
 */
public record Outcome(
    List<String> handlers,
    List<String> said,
    List<String> replies,
    List<Action> actions,
    List<Note> notes,
    int memoryCalls,
    boolean stopped,
    boolean tickRequested) {

  /** A call of {@link Channel#note}. */
  public record Note(String action, Map<String, String> details) {}
}
