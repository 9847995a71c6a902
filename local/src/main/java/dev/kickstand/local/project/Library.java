package dev.kickstand.local.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** A jar's Maven coordinates. */
record Library(String groupId, String artifactId, String version) {
  private static final String OWN_GROUP = "dev.kickstand";

  private static final Pattern LISTED =
      Pattern.compile("([\\w.-]+):([\\w.-]+):jar:(?:[\\w.-]+:)?([\\w.+-]+):(?:compile|runtime)");

  /** Reads what {@code dependency:list} wrote. */
  static List<Library> listedIn(Path file) throws IOException {
    return LISTED
        .matcher(Files.readString(file))
        .results()
        .map(line -> new Library(line.group(1), line.group(2), line.group(3)))
        .distinct()
        .sorted(Comparator.comparing(Library::folder))
        .toList();
  }

  static Library own(String artifactId, String version) {
    return new Library(OWN_GROUP, artifactId, version);
  }

  boolean isOwn() {
    return groupId.equals(OWN_GROUP);
  }

  /** Where a Maven repository keeps all its versions. */
  String folder() {
    return groupId.replace('.', '/') + "/" + artifactId;
  }

  /** The path in a Maven repository of its file with an ending such as {@code .jar}. */
  String file(String ending) {
    return folder() + "/" + version + "/" + artifactId + "-" + version + ending;
  }
}
