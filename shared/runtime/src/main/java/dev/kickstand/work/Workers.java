package dev.kickstand.work;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs work side by side. Each method returns or throws only when all of it has ended. */
public record Workers(WorkerPool pool) {
  /** Enough to get through 10,000 channels in one invocation, few enough to spare the platforms. */
  private static final int PARALLELISM = 8;

  /** Takes many items, a few at a time. The action should catch what must not end the run. */
  public <T> void each(Iterator<T> items, Consumer<T> action) {
    Runnable worker =
        () -> {
          for (Optional<T> item = next(items); item.isPresent(); item = next(items)) {
            action.accept(item.get());
          }
        };
    all(Collections.nCopies(PARALLELISM, worker));
  }

  public void all(List<Runnable> steps) {
    map(
        steps,
        step -> {
          step.run();
          return step;
        });
  }

  /** Takes all items at once, and returns the results in their order. */
  public <T, R> List<R> map(List<T> items, Function<T, R> action) {
    if (items.size() == 1) {
      return List.of(action.apply(items.get(0)));
    }
    return join(items.stream().map(item -> pool.start(() -> action.apply(item))).toList());
  }

  /** Runs the work where an interrupt of the caller does not reach it. */
  public <T> T uninterruptibly(Supplier<T> work) {
    return join(List.of(pool.start(work))).get(0);
  }

  private static <R> List<R> join(List<CompletableFuture<R>> started) {
    try {
      CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return started.stream().map(CompletableFuture::join).toList();
  }

  private static <T> Optional<T> next(Iterator<T> items) {
    synchronized (items) {
      return items.hasNext() ? Optional.of(items.next()) : Optional.empty();
    }
  }
}
