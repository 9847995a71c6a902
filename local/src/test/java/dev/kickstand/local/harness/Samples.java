package dev.kickstand.local.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.platform.AccountRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The inputs in events/. A file belongs to the function that its name begins with. */
public final class Samples {
  public static final Path FOLDER = ProjectFolder.path().resolve("events");

  private Samples() {}

  public static List<Path> of(FunctionSpec function) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .filter(file -> file.getFileName().toString().matches(function.name() + "(-.+)?\\.json"))
          .sorted()
          .toList();
    }
  }

  /** What env.json sets for a function. As in `sam local`, only declared variables are taken. */
  public static Map<String, String> environment(FunctionSpec function) throws IOException {
    JsonNode file = Json.OWN.tree(Files.readString(FOLDER.resolve("env.json")));
    Map<String, String> variables = new TreeMap<>();
    Stream.of("Parameters", function.logicalId())
        .flatMap(section -> file.path(section).propertyStream())
        .filter(
            each ->
                Stream.of(function.globals(), function.properties())
                    .anyMatch(level -> level.at("/Environment/Variables").has(each.getKey())))
        .forEach(each -> variables.put(each.getKey(), each.getValue().asText()));
    return variables;
  }

  public static Streamer connectTheirChannel(TestStack stack) {
    Streamer streamer = new Streamer(stack, stack.kick(), stack.kick().defaultStreamer());
    assertThat(streamer.signIn(AccountRole.STREAMER).statusCode()).isLessThan(400);
    assertThat(stack.kick().account("viewer").id()).as("whom effects.json names").isEqualTo("1002");
    return streamer;
  }

  /**
   * Holds a function's answer, and what it did in a stack that does not poll, against
   * events/README.md.
   */
  public static void check(Path file, JsonNode answer, Streamer streamer) {
    TestStack stack = streamer.stack();
    String sample = file.getFileName().toString();
    // A state is made by a sign-in, and Twitch's secret from the stack's key: no file can have
    // them.
    int refusal =
        sample.equals("callback.json") ? 400 : sample.contains("webhook-twitch") ? 401 : 0;
    if (answer.has("statusCode")) {
      assertThat(answer.path("statusCode").asInt())
          .as("%s: %s", sample, answer)
          .isIn(refusal > 0 ? List.of(refusal) : List.of(200, 302));
    } else if (sample.equals("sandbox.json")) {
      assertThat(answer.path("text").asText()).isEqualTo("Viewer rolled 6");
    } else {
      assertThat(answer.get(answer.has("counts") ? "problems" : "batchItemFailures"))
          .as("%s: %s", sample, answer)
          .isEmpty();
    }
    if (sample.equals("processor.json")) {
      assertThat(stack.runner().queue("OutboxQueue").size()).isEqualTo(1);
    } else if (sample.equals("effects.json")) {
      assertThat(stack.kick().chat().bans()).hasSize(1);
    } else if (sample.equals("sender.json")) {
      assertThat(stack.posted(streamer.id())).containsExactly("Pong!");
    }
  }
}
