package dev.kickstand.channel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.json.Json;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SubscriptionStateTest {
  @Test
  void formatOnesSingleCountHoldsForEachMissingType() {
    SubscriptionState coverage =
        Json.OWN.read(
            "{\"managed\":[],\"working\":[],\"missing\":{\"follow\":\"no\"},\"failedRepairs\":3,\"repairedAt\":\"2026-01-01T00:00:00Z\"}",
            SubscriptionState.class);

    assertThat(coverage.retry("follow"))
        .isEqualTo(new SubscriptionState.Retry(3, Instant.parse("2026-01-01T01:00:00Z")));
    assertThat(coverage.retry("chat")).isEqualTo(SubscriptionState.Retry.NONE);
  }
}
