package dev.kickstand.local.relay;

import dev.kickstand.crypto.Ids;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * One group of the outbox on a simulated clock, which no real queue can follow. It lends ten
 * messages at most to the real sender, takes a moment for each batch, and waits in whole seconds.
 */
final class SimulatedGroup {
  private static final Duration A_BATCH_TAKES = Duration.ofMillis(100);

  private final String name;
  private final boolean senderSleeps;
  private final List<Received> messages = new ArrayList<>();
  private Instant hiddenUntil = Instant.EPOCH;

  /** The sender sleeps through a reply's short wait, so that is not rounded up. */
  SimulatedGroup(String name, boolean senderSleeps) {
    this.name = name;
    this.senderSleeps = senderSleeps;
  }

  void send(Object body) {
    messages.add(new Received(Ids.shortRandom(), "", name, 1, Json.OWN.write(body)));
  }

  void poll(Instant now, GroupWorker.Factory sender) {
    if (messages.isEmpty() || now.isBefore(hiddenUntil)) {
      return;
    }
    List<Received> batch =
        List.copyOf(messages.subList(0, Math.min(FifoQueue.BATCH, messages.size())));
    GroupWorker worker = sender.create(name);
    worker.begin(batch);
    hiddenUntil = now.plus(A_BATCH_TAKES);
    for (Received message : batch) {
      if (worker.take(message) instanceof Progress.Later later) {
        long millis = later.delay().toMillis();
        hiddenUntil =
            senderSleeps && millis <= 2000
                ? now.plusMillis(millis)
                : hiddenUntil.plusSeconds((millis + 999) / 1000);
        break;
      }
      messages.remove(0);
    }
    worker.commit();
  }
}
