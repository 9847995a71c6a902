package dev.kickstand.emulator.template;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.emulator.EmulatorException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A SAM template, with values for its parameters. */
public final class Template {
  private final JsonNode root;
  private final Map<String, String> parameters = new HashMap<>();

  private Template(JsonNode root, Map<String, String> overrides) {
    this.root = root;
    root.path("Parameters")
        .properties()
        .forEach(each -> parameters.put(each.getKey(), each.getValue().path("Default").asText()));
    parameters.putAll(overrides);
  }

  public static Template read(Path file, Map<String, String> parameters) {
    Template template = new Template(CloudYaml.read(file), parameters);
    if (template.functions().isEmpty()) {
      throw new EmulatorException(file + " declares no function");
    }
    return template;
  }

  /** The whole template, as it is written. */
  public JsonNode root() {
    return root;
  }

  /** The properties of each resource of a type whose condition holds, by logical id. */
  public Map<String, JsonNode> resources(String type) {
    Map<String, JsonNode> found = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> each : root.path("Resources").properties()) {
      JsonNode resource = each.getValue();
      if (resource.path("Type").asText().equals(type)
          && (!resource.has("Condition")
              || values(Map.of()).holds(resource.path("Condition").asText()))) {
        found.put(each.getKey(), resource.path("Properties"));
      }
    }
    return found;
  }

  public List<FunctionSpec> functions() {
    return resources("AWS::Serverless::Function").entrySet().stream()
        .map(each -> new FunctionSpec(each.getKey(), each.getValue(), globalsOf(each.getKey())))
        .toList();
  }

  private JsonNode globalsOf(String function) {
    JsonNode globals = root.at("/Globals/Function").deepCopy();
    if (globals instanceof ObjectNode properties) {
      root.path("Resources")
          .path(function)
          .path("IgnoreGlobals")
          .forEach(name -> properties.remove(name.asText()));
    }
    return globals;
  }

  /** The queues that feed a function. */
  public List<QueueSource> sources(FunctionSpec function) {
    return resources("AWS::Lambda::EventSourceMapping").values().stream()
        .map(mapping -> QueueSource.of(mapping, values(Map.of())))
        .filter(source -> source.functionId().equals(function.logicalId()))
        .toList();
  }

  /** Evaluates expressions. References are keyed like {@code EventsQueue} or {@code Api.Url}. */
  public Values values(Map<String, String> references) {
    Map<String, String> known = new HashMap<>(parameters);
    known.putAll(references);
    return new Values(known, root.path("Conditions"));
  }
}
