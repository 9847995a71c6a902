package dev.kickstand.testkit;

import java.util.ArrayList;
import java.util.List;

/** Collects the outcome of one event. */
final class OutcomeRecorder {
  final List<String> handlers = new ArrayList<>();
  final List<String> said = new ArrayList<>();
  final List<String> replies = new ArrayList<>();
  final List<Action> actions = new ArrayList<>();
  final List<Outcome.Note> notes = new ArrayList<>();
  int memoryCalls;
  boolean stopped;
  boolean tickRequested;

  Outcome outcome() {
    return new Outcome(
        List.copyOf(handlers),
        List.copyOf(said),
        List.copyOf(replies),
        List.copyOf(actions),
        List.copyOf(notes),
        memoryCalls,
        stopped,
        tickRequested);
  }
}
