package dev.kickstand.testkit;

import java.util.ArrayList;
import java.util.List;

/** How far one handler has got with one event, which a retry must not repeat. */
final class Progress {
  final List<String> updates = new ArrayList<>();
  int lines;
  boolean stopped;
  boolean done;
}
