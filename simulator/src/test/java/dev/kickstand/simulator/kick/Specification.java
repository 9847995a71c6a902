package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Schemas;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.yaml.snakeyaml.Yaml;

/** Kick's Swagger 2.0 file, as a judge of requests. */
final class Specification {
  private final JsonNode document;
  private final Map<String, JsonNode> operations = new TreeMap<>();

  Specification(String yaml) {
    document = Json.OWN.toTree(new Yaml().<Object>load(yaml));
    document
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) ->
                        operations.put(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
  }

  Set<String> operations() {
    return operations.keySet();
  }

  Optional<String> operationOf(LoopbackServer.Request request) {
    String call = request.method() + " " + request.path();
    return operations().stream()
        .filter(name -> call.matches(name.replaceAll("\\{\\w+}", "[^/]+")))
        .findFirst();
  }

  List<String> faults(LoopbackServer.Request request) {
    String name =
        operationOf(request)
            .orElseThrow(() -> new AssertionError("no operation for " + request.path()));
    JsonNode operation = operations.get(name);
    boolean isForm = request.header("content-type").startsWith("application/x-www-form-urlencoded");
    Map<String, Params> sent =
        Map.of(
            "query",
            request.query(),
            "formData",
            isForm ? Params.parse(request.text()) : Params.NONE);
    List<String> faults = new ArrayList<>();
    Set<String> unknown = new TreeSet<>();
    sent.forEach((place, params) -> params.names().forEach(key -> unknown.add(place + " " + key)));
    if (!isForm && request.body().length > 0) {
      unknown.add("body");
    }
    for (JsonNode parameter : operation.path("parameters")) {
      String place = parameter.path("in").asText();
      String key = parameter.path("name").asText();
      if (place.equals("body")) {
        unknown.remove(place);
        faults.addAll(
            new Schemas(document)
                .faults(place, Json.WIRE.treeOrMissing(request.text()), parameter.path("schema")));
      } else {
        unknown.remove(place + " " + key);
        List<String> values =
            place.equals("path")
                ? List.of(request.path().replaceFirst(".*/", ""))
                : sent.get(place).all(key);
        faults.addAll(faults(place + " " + key, values, parameter));
      }
    }
    unknown.forEach(what -> faults.add(what + " is unknown"));
    if (operation.has("security") != request.header("authorization").startsWith("Bearer ")) {
      faults.add("token is missing or needless");
    }
    return faults.stream().map(fault -> name + ": " + fault).toList();
  }

  private List<String> faults(String at, List<String> values, JsonNode parameter) {
    if (values.isEmpty()) {
      return parameter.path("required").asBoolean() ? List.of(at + " is missing") : List.of();
    }
    if (values.size() > 1 && !parameter.path("collectionFormat").asText().equals("multi")) {
      return List.of(at + " is repeated");
    }
    // The file puts the limits of a list's items on the list.
    ObjectNode schema = parameter.deepCopy();
    parameter.path("items").forEachEntry(schema::set);
    boolean isText = schema.path("type").asText().equals("string");
    return values.stream()
        .flatMap(
            value ->
                new Schemas(document)
                        .faults(
                            at,
                            isText ? TextNode.valueOf(value) : Json.WIRE.treeOrMissing(value),
                            schema)
                        .stream())
        .toList();
  }
}
