package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.http.Browser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Oversized, deeply nested and malformed input, to processes with a heap of 256 MB. */
@Order(2)
@Tag("own-emulators")
class OversizedInputIT {
  private static final int LAMBDA_TAKES = 4_400_000;

  @TempDir static Path folder;

  private static Map<String, byte[]> bodies() {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    Map<String, byte[]> bodies = new TreeMap<>(Map.of("noise", noise));
    Map.of(
            "nested", "[".repeat(200_000),
            "huge", "a".repeat(LAMBDA_TAKES),
            "many fields", "a=1&".repeat(LAMBDA_TAKES / 4),
            "bad escapes", "%zz=%&%ff%00".repeat(1000),
            "many parts",
                "--x\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n\r\n".repeat(80_000))
        .forEach((name, text) -> bodies.put(name, text.getBytes(UTF_8)));
    return bodies;
  }

  @Test
  void everyRouteRefusesItAndTheStackLivesOn() throws IOException {
    try (DevProcess dev = new DevProcess(folder)) {
      Browser browser = new Browser();
      for (String route : routes()) {
        URI address = dev.origin().resolve(route.replaceFirst("\\S+ ", ""));
        if (route.startsWith("GET ")) {
          for (String query :
              List.of(
                  "state=" + "x".repeat(8000),
                  "a=1&".repeat(2000),
                  "%ff%00=%c0&page=99999999999999999999")) {
            assertThat(browser.get(URI.create(address + "?" + query)).statusCode())
                .as(route)
                .isLessThan(500);
          }
        } else {
          bodies()
              .forEach(
                  (name, body) -> {
                    for (String type :
                        List.of(
                            "application/json",
                            "application/x-www-form-urlencoded",
                            "multipart/form-data; boundary=x")) {
                      HttpRequest.Builder post =
                          HttpRequest.newBuilder(address)
                              .header("Content-Type", type)
                              .POST(HttpRequest.BodyPublishers.ofByteArray(body));
                      assertThat(browser.send(post).statusCode())
                          .as("%s, %s as %s", route, name, type)
                          .isBetween(300, 499);
                    }
                  });
        }
      }

      assertThat(browser.get(dev.origin().resolve("/health")).statusCode()).isEqualTo(200);
      assertThat(dev.printed()).doesNotContain("OutOfMemoryError", "StackOverflowError", "ERROR");
    }
  }

  static Stream<Arguments> files() {
    Map<String, Supplier<String>> files = new TreeMap<>();
    files.put("too large", () -> "word\n".repeat(4_000_000));
    files.put("blank", () -> "\n".repeat(16_000_000));
    files.put("one line", () -> "a,".repeat(8_000_000));
    files.put("nested", () -> "[".repeat(8_000_000));
    files.put("wide", () -> "[" + "[],".repeat(5_000_000) + "[]]");
    files.put("binary", () -> "\0\1\2".repeat(1_000_000));
    return files.entrySet().stream()
        .flatMap(
            file ->
                Stream.of("words", "commands")
                    .map(
                        kind ->
                            Arguments.of(
                                kind,
                                org.junit.jupiter.api.Named.of(file.getKey(), file.getValue()))));
  }

  @ParameterizedTest
  @MethodSource("files")
  void bothImportersRefuseItInOneLine(String kind, Supplier<String> text) throws Exception {
    Path file = Files.writeString(folder.resolve("input.txt"), text.get());

    Process process =
        DevProcess.command(folder, "import", kind, file.toString(), "--dry-run").start();

    assertThat(process.inputReader(UTF_8).lines())
        .singleElement()
        .asString()
        .startsWith("kickstand: ")
        .doesNotContain("Error", "Exception");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  /** Those of the template, with a value for each variable. */
  private static List<String> routes() {
    return Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of())
        .functions()
        .stream()
        .flatMap(function -> function.routes().stream())
        .flatMap(
            route ->
                Stream.of(Platform.values())
                    .map(platform -> route.replace("{platform}", platform.key())))
        .flatMap(
            route ->
                route.startsWith("ANY ")
                    ? Stream.of("GET", "POST").map(method -> route.replaceFirst("ANY", method))
                    : Stream.of(route))
        .map(route -> route.replaceAll("\\{[^}]+}", "1001"))
        .distinct()
        .toList();
  }
}
