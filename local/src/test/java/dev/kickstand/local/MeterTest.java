package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.harness.TestStack;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MeterTest {
  @Test
  void tellsHowFarLongWorkHasGot() {
    StringWriter terminal = new StringWriter();
    try (Meter meter = new Meter(new PrintWriter(terminal), "Reading", 5)) {
      meter.step();
      meter.step();
      TestStack.eventually()
          .untilAsserted(() -> assertThat(terminal.toString()).contains("Reading: 2 of 5"));
    }
  }
}
