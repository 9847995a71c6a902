package dev.kickstand.local.harness;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.Template;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Judges calls by the template's policies. What it does not understand grants nothing. */
public record Policies(Template template, Map<String, String> references) {
  /** One line for each kind of call that a function made and that AWS would have denied. */
  public List<String> denied(List<AwsCall> calls) {
    Map<String, FunctionSpec> functions =
        template.functions().stream().collect(toMap(FunctionSpec::name, spec -> spec));
    return calls.stream()
        .filter(call -> functions.containsKey(call.caller()))
        .flatMap(call -> IamRequest.of(call, this::logicalId))
        .distinct()
        .filter(
            request ->
                statements(functions.get(request.caller()))
                    .noneMatch(each -> grants(each, request)))
        .map(IamRequest::toString)
        .distinct()
        .sorted()
        .toList();
  }

  /** The statements whose condition, if they are in an {@code !If}, holds. */
  public Stream<JsonNode> statements(FunctionSpec function) {
    return function
        .property("Policies")
        .valueStream()
        .flatMap(policy -> policy.path("Statement").valueStream())
        .map(this::chosen)
        .filter(statement -> !statement.has("Ref"));
  }

  /** A policy's element, which may be one value or a list. */
  public static Stream<JsonNode> each(JsonNode element) {
    return element.isArray() ? element.valueStream() : Stream.of(element);
  }

  private JsonNode chosen(JsonNode statement) {
    JsonNode choice = statement.path("Fn::If");
    return choice.isMissingNode()
        ? statement
        : choice.path(template.values(references).holds(choice.path(0).asText()) ? 1 : 2);
  }

  private boolean grants(JsonNode statement, IamRequest request) {
    // A secret's Ref is its ARN. A table's or a queue's is not, and would grant nothing.
    String key =
        request.resource() + (request.action().startsWith("secretsmanager:") ? "" : ".Arn");
    String arn = references.get(key) + request.suffix();
    return statement.path("Effect").asText().equals("Allow")
        && each(statement.path("Action"))
            .anyMatch(action -> action.asText().equals(request.action()))
        && each(statement.path("Resource"))
            .map(template.values(references)::text)
            .anyMatch(request.resource().equals("*") ? "*"::equals : arn::equals)
        && (!statement.has("Condition")
            || admits(statement.path("Condition"), request.partition()));
  }

  private static boolean admits(JsonNode condition, String partition) {
    JsonNode like = condition.path("ForAllValues:StringLike");
    return condition.size() == 1
        && like.size() == 1
        && like.path("dynamodb:LeadingKeys")
            .valueStream()
            .anyMatch(
                pattern ->
                    partition.matches(Pattern.quote(pattern.asText()).replace("*", "\\E.*\\Q")));
  }

  private String logicalId(String type, String name) {
    return template.resources(type).keySet().stream()
        .filter(id -> references.get(id).matches("(.*[/:])?" + Pattern.quote(name) + "(-\\w{6})?"))
        .findFirst()
        .orElse(name);
  }
}
