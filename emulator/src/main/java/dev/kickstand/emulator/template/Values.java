package dev.kickstand.emulator.template;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.EmulatorException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates the intrinsic functions that a function's environment may use. */
public record Values(Map<String, String> references, JsonNode conditions) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}");

  public String text(JsonNode expression) {
    if (!expression.isObject()) {
      return expression.asText();
    }
    Map.Entry<String, JsonNode> call = expression.properties().iterator().next();
    JsonNode argument = call.getValue();
    return switch (call.getKey()) {
      case "Ref" -> reference(argument.asText());
      case "Fn::GetAtt" ->
          reference(
              argument.isArray()
                  ? argument.path(0).asText() + "." + argument.path(1).asText()
                  : argument.asText());
      case "Fn::Sub" ->
          PLACEHOLDER
              .matcher(argument.asText())
              .replaceAll(name -> Matcher.quoteReplacement(reference(name.group(1))));
      case "Fn::If" -> text(argument.path(holds(argument.path(0).asText()) ? 1 : 2));
      default -> throw unsupported(call.getKey());
    };
  }

  public boolean holds(String condition) {
    if (!conditions.has(condition)) {
      throw new EmulatorException("template.yaml has no condition named " + condition);
    }
    return test(conditions.path(condition));
  }

  private boolean test(JsonNode expression) {
    Map.Entry<String, JsonNode> call = expression.properties().iterator().next();
    JsonNode argument = call.getValue();
    return switch (call.getKey()) {
      case "Condition" -> holds(argument.asText());
      case "Fn::Equals" -> text(argument.path(0)).equals(text(argument.path(1)));
      case "Fn::Not" -> !test(argument.path(0));
      case "Fn::And" -> argument.valueStream().allMatch(this::test);
      case "Fn::Or" -> argument.valueStream().anyMatch(this::test);
      default -> throw unsupported(call.getKey());
    };
  }

  private String reference(String name) {
    String value = name.equals("AWS::NoValue") ? "" : references.get(name);
    if (value == null) {
      throw unsupported(name);
    }
    return value;
  }

  private static EmulatorException unsupported(String what) {
    return new EmulatorException(
        "template.yaml uses " + what + ", which the local runner cannot provide");
  }
}
