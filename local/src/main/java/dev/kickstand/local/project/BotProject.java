package dev.kickstand.local.project;

import static java.util.Objects.requireNonNull;

import dev.kickstand.local.CommandException;
import dev.kickstand.log.Log;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Maven project of a user's own bot. Its launcher and its vendor folder are Kickstand's. */
public final class BotProject {
  private static final String VENDOR = "vendor/kickstand";

  /** The user's files, and the resources that they start as. */
  private static final Map<String, String> SKELETON =
      Map.of(
          "pom.xml", "project.xml",
          "README.md", "readme.md",
          ".mvn/maven.config", "maven.config",
          ".gitignore", "gitignore",
          ".gitattributes", "gitattributes",
          "src/main/java/com/example/bot/Hello.java", "Hello.txt",
          "src/main/resources/META-INF/services/dev.kickstand.handler.Feature", "services.txt",
          "src/test/java/com/example/bot/HelloTest.java", "HelloTest.txt");

  private static final List<String> COPIED = List.of("samconfig.toml", ".env.example");

  private final Path folder;

  private BotProject(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  public static Optional<BotProject> in(Path folder) {
    return Files.isDirectory(folder.resolve(VENDOR))
        ? Optional.of(new BotProject(folder))
        : Optional.empty();
  }

  /**
   * Makes a project from the checkout or release archive in {@code home}.
   *
   * @return the version of Kickstand that it carries
   */
  public static String create(Path folder, Path home) {
    BotProject project = new BotProject(folder);
    try {
      project.checkFree(home);
      Distribution source = new Distribution(home);
      VendorFiles vendor = VendorFiles.of(source);
      for (Map.Entry<String, String> file : SKELETON.entrySet()) {
        project.write(file.getKey(), Skeleton.fill(file.getValue(), key -> project.artifactId()));
      }
      for (String name : COPIED) {
        project.write(name, Files.readAllBytes(home.resolve(name)));
      }
      project.install(vendor);
      return vendor.version();
    } catch (IOException e) {
      throw new CommandException("cannot make " + project.folder + ": " + Log.describe(e), e);
    }
  }

  /**
   * Replaces the launcher and the vendor folder, and touches nothing else.
   *
   * @return the version of Kickstand that it now carries
   */
  public String upgrade(Path home) {
    try {
      VendorFiles vendor = VendorFiles.of(new Distribution(home));
      Path old = folder.resolve(VENDOR).toRealPath();
      try (Stream<Path> files = Files.walk(old)) {
        // The folder itself stays, so that an upgrade that was cut short can be run again.
        for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
      install(vendor);
      return vendor.version();
    } catch (IOException e) {
      throw new CommandException("cannot upgrade " + folder + ": " + Log.describe(e), e);
    }
  }

  private void checkFree(Path home) throws IOException {
    Path existing = folder;
    while (!Files.exists(existing)) {
      existing = requireNonNull(existing.getParent());
    }
    if (existing.toRealPath().startsWith(home.toRealPath())) {
      throw new CommandException(
          folder + " is inside Kickstand's own folder; choose one outside, such as ../my-bot");
    }
    if (!Files.isDirectory(existing)) {
      throw new CommandException(existing + " is a file; choose a new or an empty folder");
    }
    if (folder.toString().contains(File.pathSeparator)) {
      throw new CommandException(
          folder + " has a '" + File.pathSeparator + "', which a Java class path cannot hold");
    }
    if (folder.toString().contains("%")) {
      throw new CommandException(folder + " has a '%', which Maven would take for an escape");
    }
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.findAny().isPresent()) {
          throw new CommandException(
              folder
                  + " is not empty; choose a new or an empty folder"
                  + (in(folder).isPresent() ? ", or use upgrade on this one" : ""));
        }
      }
    }
  }

  private String artifactId() {
    String name =
        String.valueOf(folder.getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return name.isEmpty() ? "bot" : name;
  }

  private void install(VendorFiles vendor) throws IOException {
    for (Map.Entry<String, byte[]> file : vendor.files().entrySet()) {
      write(VENDOR + "/" + file.getKey(), file.getValue());
    }
    // A new file, since a shell may still be reading the old one.
    Path launcher = folder.resolve("kickstand");
    Files.deleteIfExists(launcher);
    write("kickstand", Skeleton.fill("launcher.sh", key -> vendor.version()));
    if (!launcher.toFile().setExecutable(true, false)) {
      throw new IOException(launcher + " cannot be made executable");
    }
  }

  private void write(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.write(file, content);
  }
}
