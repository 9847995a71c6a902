package dev.kickstand.local.project;

import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.local.CommandException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses a function's jars among those that a project's launcher has built and had Maven fetch.
 */
final class ProjectJars {
  /**
   * A function loads features through {@code Handlers.app()}, and has this jar for no other use.
   */
  private static final String STOCK_BOT = "dev/kickstand/kickstand-bot";

  private final Path home;
  private final List<Path> stockLibraries;
  private final List<Path> userLibraries;
  private final List<Path> userJars;

  /**
   * @param home where {@link Distribution#files} are unpacked
   * @param features where the user's code is built
   */
  ProjectJars(Path home, Path features) throws IOException {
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

  /** Of a library that both have, the project's version is taken, as it is in its tests and dev. */
  List<Path> of(FunctionSpec function) throws IOException {
    List<String> stock = Files.readAllLines(home.resolve(listOf(function)));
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
