package dev.kickstand.probe;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.crypto.Ids;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends probes, and keeps a row for each queue that one has come out of. */
public record Probes(Table table, Clock clock) {
  /** How long each function asks for the probe to stay away, as a first retry does. */
  public static final Duration GIVEN_BACK_FOR = Duration.ofSeconds(1);

  private static final String GROUP = "probe#";
  private static final Duration RETENTION = Duration.ofHours(1);

  /** By the clocks of the function's instances. */
  public record Arrival(Instant receivedAt, Instant givenBackAt, @Nullable Instant receivedAgainAt)
      implements Stored {
    @Override
    public Instant expiresAt() {
      return receivedAt.plus(RETENTION);
    }
  }

  public static boolean isProbe(String group) {
    return group.startsWith(GROUP);
  }

  /** Returns the probe's group, which is its own, so that it holds up no channel. */
  public String send(FifoQueue events) {
    String group = GROUP + Ids.shortRandom();
    events.send(
        group, group, Envelope.ofOwnWork("kickstand.probe", group, clock.instant(), "{}").json());
    return group;
  }

  /** By the name of the queue. */
  public Map<String, Arrival> arrivals(String group) {
    return table
        .under(new Key(group, ""), Arrival.class)
        .collect(toMap(row -> row.key().name(), Row::value));
  }

  /** Passes a probe on and gives it back the first time, and ends it the second. */
  public GroupWorker worker(String queue, List<FifoQueue> next) {
    return message -> {
      Instant now = clock.instant();
      Key key = new Key(message.group(), queue);
      Optional<Arrival> first =
          message.receives() == 1 ? Optional.empty() : table.find(key, Arrival.class);
      if (first.isPresent()) {
        table.put(key, new Arrival(first.get().receivedAt(), first.get().givenBackAt(), now));
        return Progress.DONE;
      }
      next.forEach(each -> each.send(message.group(), message.group(), message.body()));
      table.put(key, new Arrival(now, clock.instant(), null));
      return new Progress.Later(GIVEN_BACK_FOR);
    };
  }
}
