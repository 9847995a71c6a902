package dev.kickstand.dashboard.overview;

import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.page.Tone;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The signs of a channel's health, and the one line that stands for them. */
public record Health(List<HealthIndicator> indicators) {
  /** That of the worst sign. A quiet channel is a healthy one. */
  public Tone tone() {
    return wrong().stream()
        .map(HealthIndicator::tone)
        .max(Comparator.naturalOrder())
        .orElse(Tone.GOOD);
  }

  public boolean needsAttention() {
    return !wrong().isEmpty();
  }

  public String line() {
    return needsAttention()
        ? "Needs attention: "
            + Words.listed(
                wrong().stream().map(each -> each.name().toLowerCase(Locale.ROOT)).toList(), 0)
        : "The bot is connected";
  }

  private List<HealthIndicator> wrong() {
    return indicators.stream()
        .filter(each -> each.tone() == Tone.WARN || each.tone() == Tone.BAD)
        .toList();
  }
}
