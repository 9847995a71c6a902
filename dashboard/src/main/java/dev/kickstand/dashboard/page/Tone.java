package dev.kickstand.dashboard.page;

import java.util.Locale;

/** How a piece of news is coloured. Its words always say the same. */
public enum Tone {
  GOOD,
  QUIET,
  WARN,
  BAD;

  public String css() {
    return name().toLowerCase(Locale.ROOT);
  }
}
