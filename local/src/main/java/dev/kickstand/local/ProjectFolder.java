package dev.kickstand.local;

import java.nio.file.Path;

/** The folder that holds template.yaml. */
public final class ProjectFolder {
  private ProjectFolder() {}

  public static Path path() {
    return Path.of(System.getProperty("kickstand.home", ".")).toAbsolutePath().normalize();
  }
}
