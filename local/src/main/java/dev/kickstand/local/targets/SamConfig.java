package dev.kickstand.local.targets;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.kickstand.local.CommandException;
import dev.kickstand.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The environments of samconfig.toml, so that commands look for a stack where SAM put it. */
public record SamConfig(List<Environment> environments) {
  private static final String DEFAULT = "default";

  /** One value of SAM's {@code --config-env}. */
  public record Environment(
      String name, String stack, AwsAccount account, String parameterOverrides) {}

  public static SamConfig read(Path home) {
    Path file = home.resolve("samconfig.toml");
    try {
      JsonNode root = new TomlMapper().readTree(Files.exists(file) ? Files.readString(file) : "");
      return new SamConfig(
          root.properties().stream()
              .flatMap(each -> environment(each.getKey(), each.getValue()).stream())
              .toList());
    } catch (JsonProcessingException e) {
      throw new CommandException(file + " is not valid TOML: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new CommandException("cannot read " + file + ": " + Log.describe(e), e);
    }
  }

  /** Of several with this stack, the one in which {@code sam deploy --guided} saved a region. */
  public Optional<Environment> of(String stack) {
    return environments.stream()
        .filter(each -> each.stack().equals(stack))
        .min(Comparator.comparing(each -> each.account().region() == null));
  }

  /** Null names that of a bare {@code sam deploy}. */
  public Optional<Environment> named(@Nullable String name) {
    return environments.stream()
        .filter(each -> each.name().equals(requireNonNullElse(name, DEFAULT)))
        .findFirst();
  }

  private static Optional<Environment> environment(String name, JsonNode tables) {
    AwsAccount account =
        new AwsAccount(
            parameter(tables, "region").orElse(null), parameter(tables, "profile").orElse(null));
    return parameter(tables, "stack_name")
        .map(
            stack ->
                new Environment(
                    name, stack, account, parameter(tables, "parameter_overrides").orElse("")));
  }

  private static Optional<String> parameter(JsonNode tables, String name) {
    return Stream.of("deploy", "global")
        .map(command -> tables.path(command).path("parameters").path(name))
        .map(value -> value.isArray() ? value.toString() : value.asText())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
