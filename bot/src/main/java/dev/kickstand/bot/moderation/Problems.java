package dev.kickstand.bot.moderation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers one message for each field that is wrong. */
final class Problems {
  private final Map<String, String> byField = new LinkedHashMap<>();

  void add(String field, String message) {
    byField.putIfAbsent(field, message);
  }

  void range(String field, int value, int lowest, int highest, String unit) {
    if (value < lowest || value > highest) {
      add(field, "it takes " + lowest + " to " + highest + " " + unit + ", not " + value);
    }
  }

  Map<String, String> byField() {
    return Collections.unmodifiableMap(byField);
  }
}
