package dev.kickstand.emulator.template;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.EmulatorException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A WebSocket API of the template.
 *
 * @param functions the logical id of the function behind each route key
 */
public record SocketApi(String logicalId, String stage, Map<String, String> functions) {
  private static final Pattern TARGET = Pattern.compile("integrations/\\$\\{(\\w+)}");
  private static final Pattern FUNCTION = Pattern.compile("(\\w+)\\.(?:Alias|Arn)");

  public static Optional<SocketApi> in(Template template) {
    return template.resources("AWS::ApiGatewayV2::Api").entrySet().stream()
        .filter(api -> api.getValue().path("ProtocolType").asText().equals("WEBSOCKET"))
        .map(api -> read(api.getKey(), template))
        .findFirst();
  }

  private static SocketApi read(String id, Template template) {
    Function<String, Stream<JsonNode>> its =
        type ->
            template.resources("AWS::ApiGatewayV2::" + type).values().stream()
                .filter(each -> each.at("/ApiId/Ref").asText().equals(id));
    Map<String, JsonNode> integrations = template.resources("AWS::ApiGatewayV2::Integration");
    return new SocketApi(
        id,
        its.apply("Stage")
            .findFirst()
            .orElseThrow(() -> new EmulatorException(id + " has no stage"))
            .path("StageName")
            .asText(),
        its.apply("Route")
            .collect(
                toMap(
                    route -> route.path("RouteKey").asText(),
                    route ->
                        named(
                            FUNCTION,
                            requireNonNull(integrations.get(named(TARGET, route.path("Target"))))
                                .path("IntegrationUri")))));
  }

  private static String named(Pattern form, JsonNode expression) {
    Matcher name = form.matcher(expression.toString());
    if (!name.find()) {
      throw new EmulatorException("the local runner cannot follow " + expression);
    }
    return name.group(1);
  }
}
