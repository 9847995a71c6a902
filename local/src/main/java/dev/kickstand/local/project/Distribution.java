package dev.kickstand.local.project;

import static java.util.stream.Collectors.joining;

import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.local.CommandException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A built checkout or an unpacked release archive: what a project takes Kickstand from. */
final class Distribution {
  /** What the commands read at run time, and the manual. A folder stands for the files in it. */
  private static final List<String> FILES =
      List.of("template.yaml", "LICENSE", "docs", "events", "emulator/dynalite");

  /** What a project needs beyond the command line's own dependencies. */
  private static final List<String> ROOTS = List.of("kickstand-local", "kickstand-testkit");

  private final Path home;
  private final boolean checkout;
  private final List<Pom> poms = new ArrayList<>();
  private final List<Library> libraries;

  Distribution(Path home) throws IOException {
    this.home = home;
    checkout = Files.exists(home.resolve("pom.xml"));
    Path listing = home.resolve("local/target/libraries");
    if (!Files.exists(listing)) {
      throw new CommandException(
          home
              + " is neither a built checkout of Kickstand nor its release archive;"
              + " run this command with the ./kickstand of one of those");
    }
    libraries = Library.listedIn(listing);
    addWithModules(Pom.in(checkout ? home : home.resolve("poms")));
  }

  String version() {
    return poms.get(0).version();
  }

  /** The version that Kickstand's build gives a plugin or a library. */
  String versionOf(String artifactId) {
    return poms.stream()
        .flatMap(pom -> pom.versionOf(artifactId).stream())
        .findFirst()
        .orElseThrow(() -> new CommandException("no pom gives a version of " + artifactId));
  }

  List<Library> thirdPartyLibraries() {
    return libraries.stream().filter(library -> !library.isOwn()).toList();
  }

  /** The modules that a project needs, with their parents. */
  List<Pom> modules() {
    List<String> needed =
        Stream.concat(ROOTS.stream(), libraries.stream().map(Library::artifactId)).toList();
    return poms.stream()
        .filter(pom -> pom.isParent() || needed.contains(pom.artifactId()))
        .toList();
  }

  Path jar(Pom module) {
    Path folder = checkout ? module.file().resolveSibling("target") : home.resolve("lib");
    return folder.resolve(module.artifactId() + "-" + module.version() + ".jar");
  }

  /**
   * All that is in no jar, by path. In place of each function's zip there is a list of its jars.
   */
  SortedMap<String, byte[]> files() throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String name : FILES) {
      try (Stream<Path> found = Files.walk(home.resolve(name), 1)) {
        for (Path file : found.filter(Files::isRegularFile).toList()) {
          files.put(home.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
        }
      }
    }
    for (FunctionSpec function :
        Template.read(home.resolve("template.yaml"), Map.of()).functions()) {
      files.put(
          ProjectJars.listOf(function),
          librariesOf(function).stream()
              .map(Library::folder)
              .collect(joining("\n"))
              .getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }

  /**
   * In the versions that Maven chose for all functions together, which may not be those for one.
   */
  List<Library> librariesOf(FunctionSpec function) throws IOException {
    Set<String> wanted =
        new TreeSet<>(Set.of(Library.own("kickstand-" + function.name(), version()).folder()));
    Library.listedIn(home.resolve(function.codeUri()).resolveSibling("libraries"))
        .forEach(library -> wanted.add(library.folder()));
    List<Library> found =
        libraries.stream().filter(library -> wanted.remove(library.folder())).toList();
    if (!wanted.isEmpty()) {
      throw new CommandException(
          function.name() + " has " + wanted + ", which local does not list");
    }
    return found;
  }

  private void addWithModules(Pom pom) throws IOException {
    poms.add(pom);
    for (Path module : pom.modules()) {
      addWithModules(Pom.in(module));
    }
  }
}
