package dev.kickstand.local;

import dev.kickstand.simulator.server.Daemons;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Says how far long work has got, every few seconds. Quick work prints nothing. */
public final class ProgressMeter implements AutoCloseable {
  private static final Duration EVERY = Duration.ofSeconds(3);

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("meter"));
  private final AtomicLong done = new AtomicLong();

  /** For work whose size is not known. */
  public ProgressMeter(PrintWriter terminal, String work) {
    this(terminal, work, 0);
  }

  public ProgressMeter(PrintWriter terminal, String work, long total) {
    Future<?> unused =
        timer.scheduleWithFixedDelay(
            () -> terminal.println(line(work, done.get(), total)),
            EVERY.toSeconds(),
            EVERY.toSeconds(),
            TimeUnit.SECONDS);
  }

  public void step() {
    done.incrementAndGet();
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }

  private static String line(String work, long done, long total) {
    return total > 0 && done <= total ? work + ": " + done + " of " + total : work + "...";
  }
}
