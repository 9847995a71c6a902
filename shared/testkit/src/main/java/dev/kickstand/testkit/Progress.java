package dev.kickstand.testkit;

import java.util.HashMap;
import java.util.Map;

/** How far one handler has got with one event, which a retry must not repeat. */
final class Progress {
  /** The result of each memory update, by its turn on its key. */
  final Map<String, String> updates = new HashMap<>();

  /** How often each effect has been asked for. */
  final Map<Action, Integer> effects = new HashMap<>();

  int lines;
  boolean stopped;
  boolean done;
}
