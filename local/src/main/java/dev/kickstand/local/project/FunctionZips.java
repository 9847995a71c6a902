package dev.kickstand.local.project;

import static java.util.Objects.requireNonNull;

import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.local.CommandException;
import dev.kickstand.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;

/** Packs the functions where Maven has not: their zips are mostly the same jars, ten times over. */
public final class FunctionZips {
  private static final String TEMPLATE = "template.yaml";

  private interface Jars {
    List<Path> of(FunctionSpec function) throws IOException;
  }

  private FunctionZips() {}

  /**
   * Packs those of a bot's project or a release archive. A checkout has them from its build.
   *
   * @return the template that deploys them, as a path from the folder
   */
  public static Path packIn(Path folder) {
    try {
      if (BotProject.in(folder).isPresent()) {
        Path home = Path.of("target/kickstand");
        write(
            folder.resolve(home),
            new ProjectJars(folder.resolve(home), folder.resolve("target/features"))::of);
        return home.resolve(TEMPLATE);
      }
      if (Files.isDirectory(folder.resolve("lib")) && !Files.exists(folder.resolve("pom.xml"))) {
        Distribution archive = new Distribution(folder);
        write(
            folder,
            function ->
                archive.librariesOf(function).stream()
                    .map(
                        library ->
                            folder
                                .resolve("lib")
                                .resolve(library.artifactId() + "-" + library.version() + ".jar"))
                    .toList());
      }
      return Path.of(TEMPLATE);
    } catch (IOException e) {
      throw new CommandException("cannot package the functions: " + Log.describe(e), e);
    }
  }

  private static void write(Path home, Jars jars) throws IOException {
    for (FunctionSpec function : Template.read(home.resolve(TEMPLATE), Map.of()).functions()) {
      SortedMap<String, byte[]> entries = new TreeMap<>();
      for (Path jar : jars.of(function)) {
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
}
