package dev.kickstand.dashboard.editor;

import java.util.List;
import java.util.stream.Stream;

/** An item as its list shows it. Empty badges are left out. */
public record ItemSummary(String title, String text, List<String> badges) {
  public ItemSummary(String title, String text, String... badges) {
    this(title, text, Stream.of(badges).filter(badge -> !badge.isEmpty()).toList());
  }

  /** What a search looks through. */
  String searched() {
    return title + "\n" + text + "\n" + String.join("\n", badges);
  }
}
