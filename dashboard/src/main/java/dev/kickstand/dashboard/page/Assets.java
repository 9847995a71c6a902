package dev.kickstand.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * The style and the script. They go inside each page, which then costs one invocation, not three.
 */
public final class Assets {
  public static final String STYLE =
      read(Assets.class, "base.css", "layout.css", "parts.css", "forms.css");
  public static final String SCRIPT = read(Assets.class, "dashboard.js", "activity.js");

  private Assets() {}

  /** Joins resources that lie beside a class. A browser hashes them with its own line ends. */
  public static String read(Class<?> neighbour, String... names) {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      try (InputStream file = requireNonNull(neighbour.getResourceAsStream(name), name)) {
        text.append(new String(file.readAllBytes(), UTF_8).replace("\r\n", "\n"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text.toString();
  }
}
