package dev.kickstand.bot.settings;

import java.util.Map;

/**
 * A value that can say what is wrong with it. Constructors only fill in what is absent, so a form
 * can hold a bad value, and a stricter release can still read what an earlier one stored.
 */
public interface Checked {
  /**
   * A message for each field that is wrong, by its path in the JSON, such as "must be from 1 to
   * 1440" for {@code timers[2].intervalMinutes}. Empty if the value is fit to store.
   */
  Map<String, String> problems();
}
