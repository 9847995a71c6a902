package dev.kickstand.youtube;

import dev.kickstand.relay.Health;
import dev.kickstand.relay.Source;
import dev.kickstand.store.Key;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Keeps each source's {@link Watch}, and the day's {@link Quota}. */
public record Watches(Table table, YouTubeSettings settings, Clock clock) {
  private static final String PARTITION = "youtube";
  private static final Key QUOTA = new Key(PARTITION, "quota");

  public Health health(Source.YouTube source) {
    if (!settings.isOn()) {
      return Health.blocked(YouTubeSettings.KEY + " is not set");
    }
    Quota quota = quota();
    if (unitsLeft(quota) < YouTubeApi.POLL_UNITS) {
      String cause =
          quota.exceeded() ? "YouTube answered quotaExceeded" : "the day's YouTube quota is spent";
      return Health.blocked(cause + "; reading resumes at " + quota.expiresAt());
    }
    Health health = of(source).health();
    return new Health(
        health.state(),
        health.detail()
            + " ("
            + quota.units()
            + " of "
            + settings.dailyUnits()
            + " units used today)");
  }

  Watch of(Source.YouTube source) {
    return table.find(key(source), Watch.class).orElse(Watch.NEW);
  }

  void store(Source.YouTube source, Watch watch) {
    table.put(key(source), watch);
  }

  Quota quota() {
    return table.find(QUOTA, Quota.class).orElseGet(() -> Quota.unspent(clock.instant()));
  }

  long unitsLeft(Quota quota) {
    return quota.exceeded() ? 0 : settings.dailyUnits() - quota.units();
  }

  void change(UnaryOperator<Quota> change) {
    table.update(
        QUOTA,
        Quota.class,
        stored ->
            Optional.of(change.apply(stored.orElseGet(() -> Quota.unspent(clock.instant())))));
  }

  private static Key key(Source.YouTube source) {
    return new Key(PARTITION, "watch#" + source.name());
  }
}
