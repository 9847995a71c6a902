package dev.kickstand.dashboard.page;

import java.util.Locale;

/** The menu's headings, in order. All but the first fold. */
public enum MenuGroup {
  CHANNEL,
  BOT,
  COMMUNITY,
  MODERATION,
  ALERTS,
  FEATURES,
  SETTINGS;

  public String title() {
    return TextFormat.capital(name().toLowerCase(Locale.ROOT));
  }
}
