package dev.kickstand.json;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The object mapper is the reference. */
class TreesTest {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "[",
          "]",
          ",",
          ":",
          "{\"a\":",
          "[1,",
          "\"a\"",
          "\"é\\n😀\"",
          "1",
          "-7",
          "3000000000",
          "99999999999999999999",
          "1.5",
          "1e999",
          "true",
          "null",
          " ");

  @Test
  void anyTextReadsAndWritesAsWithTheMapper() throws IOException {
    Random random = new Random(1);
    int valid = 0;
    for (int round = 0; round < 30_000; round++) {
      String text =
          random.ints(random.nextInt(7), 0, PIECES.size()).mapToObj(PIECES::get).collect(joining());
      JsonNode expected;
      try {
        expected = MAPPER.readTree(text);
      } catch (IOException malformed) {
        assertThatThrownBy(() -> Json.WIRE.tree(text))
            .as(text)
            .isInstanceOf(MalformedJsonException.class);
        continue;
      }
      valid++;
      assertThat(Json.WIRE.tree(text)).as(text).isEqualTo(expected);
      assertThat(Json.WIRE.write(expected)).as(text).isEqualTo(MAPPER.writeValueAsString(expected));
    }
    assertThat(valid).isGreaterThan(1000);
  }
}
