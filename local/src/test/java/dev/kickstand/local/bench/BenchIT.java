package dev.kickstand.local.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.emulator.testing.TestCloud;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the benchmarks working. It judges no time, only what is counted. */
@Order(1)
@Execution(ExecutionMode.CONCURRENT)
@Tag("load")
class BenchIT {
  private final List<Figure> figures = new ArrayList<>();
  private final Bench bench = new Bench(TestCloud.shared(), new Bench.Size(100), figures::add);

  @Test
  void aLineThatTriggersNothingCostsOneSendAndAShareOfThreeTableCalls() {
    bench.run(Bench.Part.COST);

    assertThat(figures.get(0).value()).isEqualTo("1.00 sends, 0.10 writes, 0.20 reads");
    assertThat(figures).filteredOn(figure -> figure.met() != null).hasSize(4).allMatch(Figure::met);
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"WEBHOOK, 6", "PROCESSOR, 2", "REPLY, 2", "WAVE, 15", "SCALE, 2", "COMMUNITY, 2"})
  void eachPartDoesItsWorkAndNamesItsBaselines(Bench.Part part, int count) {
    bench.run(part);

    assertThat(figures).hasSize(count).allMatch(figure -> figure.baseline().matches(".*\\d.*"));
    assertThat(figures)
        .noneMatch(figure -> figure.target().equals("no handshake") && !figure.met());
  }
}
