package dev.kickstand.work;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs one action over many items, a few at a time. */
public final class Workers {
  /** Enough to get through 10,000 channels in one invocation, few enough to spare the platforms. */
  private static final int WIDTH = 8;

  private final ExecutorService threads;

  public Workers(ExecutorService threads) {
    this.threads = threads;
  }

  /** Returns when all are done. The action should catch what must not end the run. */
  public <T> void each(Iterator<T> items, Consumer<T> action) {
    Runnable worker =
        () -> {
          for (Optional<T> item = next(items); item.isPresent(); item = next(items)) {
            action.accept(item.get());
          }
        };
    try {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(worker, threads))
                  .limit(WIDTH)
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static <T> Optional<T> next(Iterator<T> items) {
    synchronized (items) {
      return items.hasNext() ? Optional.of(items.next()) : Optional.empty();
    }
  }
}
