package dev.kickstand.local.harness;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The inputs in events/. A file belongs to the function that its name begins with. */
public final class Samples {
  public static final Path FOLDER = ProjectFolder.path().resolve("events");

  private Samples() {}

  public static List<Path> of(FunctionSpec function) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .filter(file -> file.getFileName().toString().matches(function.name() + "(-.+)?\\.json"))
          .sorted()
          .toList();
    }
  }

  /** What env.json sets for a function. As in `sam local`, only declared variables are taken. */
  public static Map<String, String> environment(FunctionSpec function) throws IOException {
    JsonNode file = Json.OWN.tree(Files.readString(FOLDER.resolve("env.json")));
    Map<String, String> variables = new TreeMap<>();
    Stream.of("Parameters", function.logicalId())
        .flatMap(section -> file.path(section).propertyStream())
        .filter(
            each ->
                Stream.of(function.globals(), function.properties())
                    .anyMatch(level -> level.at("/Environment/Variables").has(each.getKey())))
        .forEach(each -> variables.put(each.getKey(), each.getValue().asText()));
    return variables;
  }
}
