package dev.kickstand.socket;

import dev.kickstand.api.ApiException;
import dev.kickstand.cache.LruCache;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a socket client's two threads. One checks the connection and replaces it. The other calls
 * the listener, so that a slow one delays no answer to a ping. Both keep the JVM alive until
 * closed.
 */
public final class SocketSupervisor {
  private static final System.Logger LOG = System.getLogger("dev.kickstand.socket");
  private static final Duration CHECK_EVERY = Duration.ofMillis(100);
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);
  private static final int MOST_WAITING = 10_000;

  private final String service;
  private final Clock clock;
  private final ScheduledExecutorService checks;
  private final ExecutorService deliveries;
  private final LruCache<String, Boolean> delivered = new LruCache<>(2000);
  private @Nullable Instant connectedAt;
  private Instant retryAt = Instant.MIN;
  private int failures;

  /**
   * What a client does for its supervisor.
   *
   * @param connect opens a connection, or throws
   * @param check does the work that is due, and says why the connection is lost if it is
   * @param disconnected is told of each loss and each failed try, before the next try
   */
  public record Client(
      Runnable connect, Supplier<Optional<String>> check, Consumer<String> disconnected) {}

  public SocketSupervisor(String service, Clock clock) {
    this.service = service;
    this.clock = clock;
    ThreadFactory threads =
        work -> {
          Thread thread = new Thread(work, "kickstand-" + service);
          thread.setDaemon(false);
          return thread;
        };
    checks = Executors.newSingleThreadScheduledExecutor(threads);
    deliveries =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(MOST_WAITING),
            threads,
            (task, pool) -> overflow());
  }

  /** None after the first failure, and then 1, 3, 7 seconds and so on, up to a minute. */
  public static Duration retryDelay(int earlierFailures) {
    return Duration.ofSeconds(
        Math.min((1L << Math.min(earlierFailures, 6)) - 1, LONGEST_DELAY.toSeconds()));
  }

  /** Makes the first connection on this thread, and throws if that fails. */
  public void start(Client client) {
    try {
      client.connect().run();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    connectedAt = clock.instant();
    synchronized (this) {
      if (!isClosed()) {
        Future<?> unused =
            checks.scheduleWithFixedDelay(
                () -> logFailure(() -> check(client)),
                0,
                CHECK_EVERY.toMillis(),
                TimeUnit.MILLISECONDS);
      }
    }
  }

  /** Queues a call of the listener, unless one with this id has been. An empty id is always new. */
  public synchronized void deliver(String id, Runnable call) {
    if (id.isEmpty() || delivered.get(id).isEmpty()) {
      delivered.put(id, true);
      deliveries.execute(() -> logFailure(call));
    }
  }

  public boolean isClosed() {
    return checks.isShutdown();
  }

  /** What has been queued is still delivered. */
  public synchronized void close() {
    checks.shutdown();
    deliveries.shutdown();
  }

  private void check(Client client) {
    if (connectedAt != null) {
      client.check().get().ifPresent(reason -> lost(client, reason));
    } else if (!clock.instant().isBefore(retryAt)) {
      try {
        client.connect().run();
        connectedAt = clock.instant();
      } catch (RuntimeException e) {
        lost(client, e instanceof ApiException ? String.valueOf(e.getMessage()) : e.toString());
      }
    }
  }

  /** A connection that ends at once counts as a failed try, or it would be made in a tight loop. */
  private void lost(Client client, String reason) {
    Instant now = clock.instant();
    if (connectedAt != null && now.isAfter(connectedAt.plus(LONGEST_DELAY))) {
      failures = 0;
    }
    connectedAt = null;
    retryAt = now.plus(retryDelay(failures++));
    if (!isClosed()) {
      client.disconnected().accept(reason);
    }
  }

  private void overflow() {
    if (!isClosed()) {
      LOG.log(
          System.Logger.Level.WARNING,
          "the " + service + " listener is too slow, so a message was dropped");
    }
  }

  /** An error too, since it would end the checks without a word. */
  private void logFailure(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      LOG.log(System.Logger.Level.ERROR, "the " + service + " listener failed", e);
    }
  }
}
