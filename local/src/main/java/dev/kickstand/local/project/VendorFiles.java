package dev.kickstand.local.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.crypto.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/**
 * What a project carries of Kickstand: a Maven repository of Kickstand's own jars, the parent of
 * the project's pom, and the pom that fetches the command line.
 *
 * @param version ends in a digest of the contents, since Maven never fetches a version twice
 * @param files by their path in the vendor folder
 */
record VendorFiles(String version, SortedMap<String, byte[]> files) {
  static VendorFiles of(Distribution source) throws IOException {
    SortedMap<String, byte[]> unversioned = artifacts(source, source.version());
    String digest = Digests.hex("SHA-1", Zips.of(unversioned, Deflater.NO_COMPRESSION));
    String version = source.version() + "-" + digest.substring(0, 12);

    SortedMap<String, byte[]> files = new TreeMap<>();
    artifacts(source, version)
        .forEach(
            (path, content) -> {
              files.put("repository/" + path, content);
              files.put(
                  "repository/" + path + ".sha1", Digests.hex("SHA-1", content).getBytes(UTF_8));
            });
    Map<String, String> values = Map.of("version", version, "libraries", pins(source, version));
    for (String name : List.of("parent.xml", "command-line.xml")) {
      files.put(
          name,
          Skeleton.fill(
              name, key -> values.containsKey(key) ? values.get(key) : source.versionOf(key)));
    }
    return new VendorFiles(version, files);
  }

  private static SortedMap<String, byte[]> artifacts(Distribution source, String version)
      throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Pom module : source.modules()) {
      Library library = Library.own(module.artifactId(), version);
      files.put(library.file(".pom"), module.withVersion(version).getBytes(UTF_8));
      if (!module.isParent()) {
        files.put(library.file(".jar"), Files.readAllBytes(source.jar(module)));
      }
    }
    files.put(
        Library.own("kickstand-local", version).file("-files.zip"),
        Zips.of(source.files(), Deflater.DEFAULT_COMPRESSION));
    return files;
  }

  /** So that no library of the user's brings another version than Kickstand was tested with. */
  private static String pins(Distribution source, String version) {
    Stream<Library> own =
        source.modules().stream()
            .filter(module -> !module.isParent())
            .map(module -> Library.own(module.artifactId(), version));
    return Stream.concat(own, source.thirdPartyLibraries().stream())
        .map(
            each ->
                "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                    .formatted(each.groupId(), each.artifactId(), each.version()))
        .collect(joining("\n      "));
  }
}
