package dev.kickstand.dashboard.overview;

import dev.kickstand.dashboard.page.Tone;
import java.util.List;

/** One sign of a channel's health. */
public record HealthIndicator(String name, Tone tone, String state, List<String> details) {
  HealthIndicator(String name, Tone tone, String state, String detail) {
    this(name, tone, state, List.of(detail));
  }
}
