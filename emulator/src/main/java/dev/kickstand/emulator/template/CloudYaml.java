package dev.kickstand.emulator.template;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.kickstand.emulator.EmulatorException;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** CloudFormation's YAML as a tree of text, with {@code !Ref x} in its long form. */
final class CloudYaml {
  private CloudYaml() {}

  static JsonNode read(Path file) {
    try (Reader reader = new org.yaml.snakeyaml.reader.UnicodeReader(Files.newInputStream(file))) {
      Node root = new Yaml(new LoaderOptions()).compose(reader);
      return root == null ? MissingNode.getInstance() : convert(root);
    } catch (MarkedYAMLException e) {
      throw new EmulatorException(
          file + ", line " + (e.getProblemMark().getLine() + 1) + ": " + e.getProblem(), e);
    } catch (IOException | YAMLException e) {
      throw new EmulatorException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static JsonNode convert(Node node) {
    String tag = node.getTag().getValue();
    if (!tag.startsWith("!")) {
      return untagged(node);
    }
    String name = tag.substring(1);
    return Json.OWN
        .object()
        .set(name.equals("Ref") || name.equals("Condition") ? name : "Fn::" + name, untagged(node));
  }

  private static JsonNode untagged(Node node) {
    if (node instanceof MappingNode mapping) {
      ObjectNode object = Json.OWN.object();
      mapping
          .getValue()
          .forEach(
              entry ->
                  object.set(untagged(entry.getKeyNode()).asText(), convert(entry.getValueNode())));
      return object;
    }
    if (node instanceof SequenceNode sequence) {
      return Json.OWN
          .object()
          .arrayNode()
          .addAll(sequence.getValue().stream().map(CloudYaml::convert).toList());
    }
    return TextNode.valueOf(((ScalarNode) node).getValue());
  }
}
