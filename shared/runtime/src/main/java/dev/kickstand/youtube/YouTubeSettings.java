package dev.kickstand.youtube;

import dev.kickstand.config.Config;
import java.net.URI;
import java.net.URL;

/** The operator's settings for YouTube. */
public record YouTubeSettings(Config config) {
  public static final String KEY = "YOUTUBE_API_KEY";
  public static final String URL = "YOUTUBE_API_URL";
  public static final String DAILY_UNITS = "YOUTUBE_DAILY_UNITS";

  /** What Google gives a new project. */
  private static final long USUAL_UNITS = 10_000;

  /** Reads each setting, so that a malformed one is named before it is needed. */
  public void check() {
    origin();
    dailyUnits();
  }

  public boolean isOn() {
    return config.find(KEY).isPresent();
  }

  String key() {
    return config.require(KEY);
  }

  URI origin() {
    return config.origin(URL).orElse(URI.create("https://www.googleapis.com"));
  }

  long dailyUnits() {
    return config.wholeNumber(DAILY_UNITS, 100).orElse(USUAL_UNITS);
  }
}
