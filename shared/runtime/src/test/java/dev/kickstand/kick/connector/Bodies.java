package dev.kickstand.kick.connector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The event bodies that the clients module's tests read too. */
final class Bodies {
  private Bodies() {}

  static List<String> types() {
    return all().propertyStream().map(Map.Entry::getKey).toList();
  }

  static String of(String type) {
    return all().get(type).toString();
  }

  private static JsonNode all() {
    try {
      return Json.WIRE.tree(
          Files.readString(Path.of("../clients/src/test/resources/kick-events.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
