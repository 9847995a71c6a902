package dev.kickstand.local.project;

import static java.util.Objects.requireNonNull;

import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.local.CommandException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Packs a project's functions from the jars that its launcher has built and had Maven fetch. */
final class FunctionZips {
  /**
   * A function loads features through {@code Handlers.app()}, and has this jar for no other use.
   */
  private static final String STOCK_BOT = "dev/kickstand/kickstand-bot";

  private final Path home;
  private final List<Path> stockLibraries;
  private final List<Path> userLibraries;
  private final List<Path> userJars;

  /**
   * @param home where {@link Distribution#files} are unpacked, and the zips go
   * @param features where the user's code is built
   */
  FunctionZips(Path home, Path features) throws IOException {
    this.home = home;
    stockLibraries = classpath(home);
    userLibraries = classpath(features);
    try (Stream<Path> jars = Files.list(features.resolve("jar"))) {
      userJars = jars.sorted().toList();
    }
  }

  /** The file that names a function's jars, each as {@link Library#folder} does. */
  static String listOf(FunctionSpec function) {
    return "functions/" + function.name() + "/libraries";
  }

  void write() throws IOException {
    for (FunctionSpec function :
        Template.read(home.resolve("template.yaml"), Map.of()).functions()) {
      SortedMap<String, byte[]> entries = new TreeMap<>();
      for (Path jar : jars(Files.readAllLines(home.resolve(listOf(function))))) {
        // Libraries of different groups can have the same name and version.
        String name = String.valueOf(jar.getFileName());
        while (entries.containsKey("lib/" + name)) {
          name = "_" + name;
        }
        entries.put("lib/" + name, Files.readAllBytes(jar));
      }
      Path zip = home.resolve(function.codeUri());
      Files.createDirectories(requireNonNull(zip.getParent()));
      Files.write(zip, Zips.of(entries, Deflater.NO_COMPRESSION));
    }
  }

  /** Of a library that both have, the project's version is taken, as it is in its tests and dev. */
  private List<Path> jars(List<String> stock) {
    boolean loadsFeatures = stock.contains(STOCK_BOT);
    List<Path> jars = new ArrayList<>();
    for (String library : stock) {
      if (!loadsFeatures || versionsOf(library, userLibraries).isEmpty()) {
        List<Path> found = versionsOf(library, stockLibraries);
        if (found.isEmpty()) {
          throw new CommandException("Maven did not fetch " + library + "; run mvn clean");
        }
        jars.addAll(found);
      }
    }
    if (loadsFeatures) {
      jars.addAll(userLibraries);
      jars.addAll(userJars);
    }
    return jars;
  }

  private static List<Path> versionsOf(String library, List<Path> classpath) {
    return classpath.stream()
        .filter(jar -> jar.resolve("../..").normalize().endsWith(library))
        .toList();
  }

  /** A dependency of the type pom is listed too. */
  private static List<Path> classpath(Path folder) throws IOException {
    return Arrays.stream(Files.readString(folder.resolve("classpath")).split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .toList();
  }
}
