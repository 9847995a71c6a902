package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.harness.TestStack;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressMeterTest {
  @Test
  void tellsHowFarLongWorkHasGot() {
    StringWriter terminal = new StringWriter();
    try (ProgressMeter meter = new ProgressMeter(new PrintWriter(terminal), "Reading", 5)) {
      meter.step();
      meter.step();
      TestStack.eventually()
          .untilAsserted(() -> assertThat(terminal.toString()).contains("Reading: 2 of 5"));
    }
  }
}
