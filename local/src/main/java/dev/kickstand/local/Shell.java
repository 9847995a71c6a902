package dev.kickstand.local;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;

/**
 * What a command is started with.
 *
 * @param folder the current folder
 * @param home the folder that holds the launcher, samconfig.toml and .env
 */
public record Shell(Map<String, String> variables, Path folder, Path home, Clock clock) {
  public static Shell ofThisProcess() {
    return new Shell(System.getenv(), Path.of(""), ProjectFolder.ofLauncher(), Clock.systemUTC());
  }

  /** The variables may hold credentials. */
  @Override
  public String toString() {
    return "a shell in " + folder.toAbsolutePath();
  }
}
