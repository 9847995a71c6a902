package dev.kickstand.dashboard.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Instant NOW = Instant.parse("2027-01-02T10:30:00Z");

  @Test
  void eachHourHasItsPlaceAndOneEventShowsBesideThousands() {
    Chart chart =
        Chart.of(
            Map.of(
                Instant.parse("2027-01-01T11:00:00Z"),
                1L,
                Instant.parse("2027-01-02T10:00:00Z"),
                5000L),
            NOW);

    assertThat(chart.bars()).hasSize(24);
    assertThat(chart.total()).isEqualTo(5001);
    assertThat(List.of(0, 1, 23).stream().map(chart.bars()::get))
        .extracting(Chart.Bar::label, Chart.Bar::height)
        .containsExactly(
            tuple("23 hours ago: 1 event", "4.0%"),
            tuple("22 hours ago: 0 events", "1.5%"),
            tuple("This hour: 5,000 events", "100.0%"));
  }
}
