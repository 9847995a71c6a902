package dev.kickstand.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  private final List<String> asked = new ArrayList<>();

  @Test
  void fetchesAPageOnlyWhenTheStreamReachesIt() {
    Stream<Integer> items =
        walk(List.of(new Page<>(List.of(1, 2), "a"), new Page<>(List.of(3), "b")));
    assertThat(asked).isEmpty();

    assertThat(items.limit(2)).containsExactly(1, 2);
    assertThat(asked).hasSize(1);
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(strings = "a")
  void crossesAnEmptyPageAndStopsAtNoCursorOrARepeatedOne(String last) {
    assertThat(
            walk(
                List.of(
                    new Page<>(List.of(1), "a"),
                    new Page<>(List.of(), "b"),
                    new Page<>(List.of(2), last))))
        .containsExactly(1, 2);
    assertThat(asked).containsExactly(null, "a", "b");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "50, 1", "51, 2", "100, 2"})
  void batchesKeepEveryIdInOrder(int count, int batches) {
    List<Integer> ids = IntStream.range(0, count).boxed().toList();

    assertThat(Page.batches(ids, 50)).hasSize(batches).allMatch(batch -> batch.size() <= 50);
    assertThat(Page.batches(ids, 50).stream().flatMap(List::stream)).containsExactlyElementsOf(ids);
  }

  private Stream<Integer> walk(List<Page<Integer>> pages) {
    return Page.stream(
        cursor -> {
          asked.add(cursor);
          return pages.get(asked.size() - 1);
        });
  }
}
