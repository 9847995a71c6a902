package dev.kickstand.json;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  record Line(String messageId, Instant sentAt, List<Count> counts) {}

  record Count(int total) {
    Count {
      if (total < 0) {
        throw new IllegalArgumentException("total is negative");
      }
    }
  }

  @Test
  void theWireIsSnakeCaseAndLeavesOutNulls() {
    assertThat(Json.WIRE.write(new Line("é", Instant.EPOCH, null)))
        .isEqualTo("{\"message_id\":\"é\",\"sent_at\":\"1970-01-01T00:00:00Z\"}");
  }

  @Test
  void namesAreCaseSensitiveAndUnknownOnesIgnored() {
    assertThat(Json.WIRE.read("{\"total\":1,\"Total\":2,\"more\":{}}", Count.class))
        .isEqualTo(new Count(1));
  }

  @Test
  void ourOwnFormIsAsciiAndKeepsAnyText() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      String text =
          random
              .ints(8, 0, 0x10000)
              .mapToObj(unit -> String.valueOf((char) unit))
              .collect(joining());
      Line line = new Line(text, Instant.ofEpochSecond(round, round), List.of());

      String json = Json.OWN.write(line);

      assertThat(json).matches("\\{\"messageId\"\\p{ASCII}+");
      assertThat(Json.OWN.read(json, Line.class)).isEqualTo(line);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"counts":[{"total":"hush"}]} | a value of the wrong kind at counts.0.total
      {"counts":[{"total":-1}]}     | total is negative at counts.0
      {"sent_at":"hush"}            | a value of the wrong kind at sent_at
      {hush}                        | line 1, column 2
      {} "hush"                     | not the expected JSON
      null                          | not null
      """)
  void saysWhereJsonIsWrongWithoutQuotingIt(String json, String message) {
    assertThatThrownBy(() -> Json.WIRE.read(json, Line.class))
        .isInstanceOf(MalformedJsonException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("hush")
        .hasNoCause();
  }

  @Test
  void refusesDeepNesting() {
    String deep = "[".repeat(100) + "]".repeat(100);

    assertThatThrownBy(() -> Json.WIRE.tree(deep)).hasMessageContaining("nested too deeply");
    assertThat(Json.WIRE.treeOrMissing(deep).isMissingNode()).isTrue();
  }

  @Test
  void nullIsAnEmptyListButAnObjectIsNot() {
    assertThat(Json.WIRE.readList(Json.WIRE.tree("null"), Count.class)).isEmpty();
    assertThatThrownBy(() -> Json.WIRE.readList(Json.WIRE.tree("{}"), Count.class))
        .hasMessage("a list was expected");
  }
}
