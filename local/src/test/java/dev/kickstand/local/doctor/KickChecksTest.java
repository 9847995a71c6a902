package dev.kickstand.local.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.config.Config;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KickChecksTest {
  @ParameterizedTest
  @CsvSource({
    "http://localhost:3000, '', 1",
    "http://127.0.0.1:3000, https://proxy.test, 1",
    "http://localhost:3000, http://127.0.0.1:4000, 0",
    "https://bot.test, '', 0"
  })
  void onlyAKickOnThisMachineCanDeliverToLoopback(URI publicUrl, String kickApi, long faults) {
    Findings findings = new Findings(finding -> assertThat(finding.fix()).contains("tunnel"));
    KickChecks.reachable(Config.of(Map.of("KICK_API_URL", kickApi)), publicUrl, findings);
    assertThat(findings.count(Finding.Level.FAULT)).isEqualTo(faults);
  }
}
