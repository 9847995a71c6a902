package dev.kickstand.effect;

import dev.kickstand.ingest.Envelope;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.parking.Parking;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes the messages that {@link EffectQueue#workOf} puts together. All the work is done at the
 * start.
 */
public final class EffectWorker implements GroupWorker {
  private final EffectContext context;
  private final Parking parking;
  private final Map<Received, Progress> unfinished = new HashMap<>();

  public EffectWorker(EffectContext context, Parking parking) {
    this.context = context;
    this.parking = parking;
  }

  @Override
  public void begin(List<Received> messages) {
    Map<Received, EffectMessage> readable = new LinkedHashMap<>();
    for (Received message : messages) {
      try {
        readable.put(message, EffectMessage.in(Envelope.parse(message.body())));
      } catch (MalformedJsonException e) {
        parking.parkUnreadable(message, e);
      }
    }
    if (readable.isEmpty()) {
      return;
    }
    List<EffectMessage> all = List.copyOf(readable.values());
    EffectRun run = new EffectRun(context, all.get(0));
    Duration wait = Collections.min(List.of(run.run(all), FifoQueue.LONGEST_WAIT));
    readable.forEach(
        (message, effects) -> {
          if (!run.isFinished(effects)) {
            unfinished.put(message, new Progress.Later(wait));
          }
        });
  }

  @Override
  public Progress take(Received message) {
    return unfinished.getOrDefault(message, Progress.DONE);
  }

  @Override
  public boolean worksAhead() {
    return true;
  }
}
