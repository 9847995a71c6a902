package dev.kickstand.aws;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.config.ConfigException;
import dev.kickstand.json.Json;
import java.util.Map;
import java.util.TreeMap;

/** The stack's JSON secret, whose keys are the operator's settings. */
public final class SettingsSecret {
  private SettingsSecret() {}

  /** Numbers and lists are taken too, since people write them in the console. */
  public static Map<String, String> parse(String json) {
    JsonNode root = Json.OWN.treeOrMissing(json.replace("\uFEFF", ""));
    if (!root.isObject()) {
      throw new ConfigException(
          "the settings secret is not a JSON object; ./kickstand configure writes it anew");
    }
    Map<String, String> settings = new TreeMap<>();
    root.properties().forEach(each -> settings.put(each.getKey().strip(), text(each.getValue())));
    return settings;
  }

  private static String text(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(JsonNode::asText).collect(joining(","))
        : value.asText("");
  }
}
