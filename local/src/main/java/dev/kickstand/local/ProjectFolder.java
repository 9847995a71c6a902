package dev.kickstand.local;

import java.nio.file.Path;

/** The folders that the launcher names. They differ only in a project that {@code new} made. */
public final class ProjectFolder {
  private ProjectFolder() {}

  /** The folder that holds template.yaml and the rest of Kickstand's own files. */
  public static Path path() {
    return Path.of(System.getProperty("kickstand.home", ".")).toAbsolutePath().normalize();
  }

  /** The folder that holds the launcher, samconfig.toml, .env and the local stack's data. */
  public static Path ofLauncher() {
    return Path.of(System.getProperty("kickstand.project", path().toString()));
  }
}
