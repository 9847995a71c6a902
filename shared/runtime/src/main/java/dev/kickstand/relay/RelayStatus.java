package dev.kickstand.relay;

import org.jspecify.annotations.Nullable;

/**
 * A relay and how it is doing.
 *
 * @param revision changes with every edit
 */
public record RelayStatus(Relay relay, String revision, RelayHealth health, Counts counts) {

  /**
   * Lines since the relay was added. Commands and bots' lines count nowhere.
   *
   * @param skipped could not be posted in time, or the platform refused them
   * @param withheld dropped for a banned word, or by the target's filters
   * @param lastSkip why a line was last skipped
   */
  public record Counts(long relayed, long skipped, long withheld, @Nullable String lastSkip) {}
}
