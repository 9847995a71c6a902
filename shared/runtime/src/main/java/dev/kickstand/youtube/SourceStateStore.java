package dev.kickstand.youtube;

import dev.kickstand.relay.RelayHealth;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.store.Key;
import dev.kickstand.store.Table;
import dev.kickstand.youtube.client.YouTubeApi;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Keeps each source's {@link SourceState}, and the day's {@link Quota}. */
public record SourceStateStore(Table table, YouTubeSettings settings, Clock clock)
    implements YouTubeApi.Project {
  private static final String PARTITION = "youtube";
  private static final Key QUOTA = new Key(PARTITION, "quota");

  public RelayHealth health(RelaySource.YouTube source) {
    if (!settings.isOn()) {
      return RelayHealth.blocked(YouTubeSettings.KEY + " is not set");
    }
    Quota quota = quota();
    if (unitsLeft(quota) < YouTubeApi.POLL_UNITS) {
      String cause =
          quota.exceeded() ? "YouTube answered quotaExceeded" : "the day's YouTube quota is spent";
      return RelayHealth.blocked(cause + "; reading resumes at " + quota.expiresAt());
    }
    RelayHealth health = of(source).health();
    return new RelayHealth(
        health.state(),
        health.detail()
            + " ("
            + quota.units()
            + " of "
            + settings.dailyUnits()
            + " units used today)");
  }

  @Override
  public URI origin() {
    return settings.origin();
  }

  @Override
  public String key() {
    return settings.key();
  }

  @Override
  public void charge(int units, int searches) {
    change(quota -> quota.plus(units, searches));
  }

  SourceState of(RelaySource.YouTube source) {
    return table.find(rowKey(source), SourceState.class).orElse(SourceState.NEW);
  }

  void store(RelaySource.YouTube source, SourceState state) {
    table.put(rowKey(source), state);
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

  private static Key rowKey(RelaySource.YouTube source) {
    return new Key(PARTITION, "watch#" + source.name());
  }
}
