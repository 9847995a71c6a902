package dev.kickstand.emulator.template;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.EmulatorException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One function of the template. */
public record FunctionSpec(String logicalId, JsonNode properties, JsonNode globals) {
  private static final Pattern RATE = Pattern.compile("rate\\((\\d+) (minute|hour|day)s?\\)");

  /** The name that people use: {@code refresher} for RefresherFunction. */
  public String name() {
    return logicalId.replaceFirst("Function$", "").toLowerCase(Locale.ROOT);
  }

  /** The function's own value, or else the global one. */
  public JsonNode property(String name) {
    return properties.has(name) ? properties.path(name) : globals.path(name);
  }

  public String handlerClass() {
    return property("Handler").asText().replaceFirst("::.*", "");
  }

  public Duration timeout() {
    return Duration.ofSeconds(property("Timeout").asInt(3));
  }

  public Map<String, String> environment(Values values) {
    Map<String, String> variables = new TreeMap<>();
    for (JsonNode level : List.of(globals, properties)) {
      level
          .at("/Environment/Variables")
          .properties()
          .forEach(each -> variables.put(each.getKey(), values.text(each.getValue())));
    }
    return variables;
  }

  /** Route keys, such as {@code POST /webhooks/{platform}}. */
  public List<String> routes() {
    return events("HttpApi")
        .map(
            event ->
                event.path("Method").asText().toUpperCase(Locale.ROOT)
                    + " "
                    + event.path("Path").asText())
        .toList();
  }

  /** The zip that deploys, relative to the template. */
  public String codeUri() {
    return property("CodeUri").asText();
  }

  /** Whether it may use nothing of the stack's, as the sandbox may not. */
  public boolean hasNoPermissions() {
    return !properties.has("Policies") && !properties.has("Role");
  }

  public boolean startsFromSnapshot() {
    return property("SnapStart").path("ApplyOn").asText().equals("PublishedVersions");
  }

  public List<Duration> schedules() {
    return events("ScheduleV2")
        .map(event -> period(event.path("ScheduleExpression").asText()))
        .toList();
  }

  private Duration period(String expression) {
    Matcher rate = RATE.matcher(expression);
    if (!rate.matches()) {
      throw new EmulatorException(
          logicalId
              + " has the schedule "
              + expression
              + ", and the local runner knows only rate(...)");
    }
    return Duration.of(
        Long.parseLong(rate.group(1)),
        ChronoUnit.valueOf(rate.group(2).toUpperCase(Locale.ROOT) + "S"));
  }

  private Stream<JsonNode> events(String type) {
    return properties
        .path("Events")
        .valueStream()
        .filter(event -> event.path("Type").asText().equals(type))
        .map(event -> event.path("Properties"));
  }
}
