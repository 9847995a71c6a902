package dev.kickstand.emulator.testing;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;

/** Callers that all start at the same moment. */
public final class Concurrently {
  private Concurrently() {}

  public static <T> List<T> run(int size, Supplier<T> work) {
    return run(Collections.nCopies(size, work));
  }

  public static <T> List<T> run(List<Supplier<T>> works) {
    ExecutorService threads = Executors.newFixedThreadPool(works.size());
    Phaser start = new Phaser(works.size());
    try {
      List<CompletableFuture<T>> running =
          works.stream()
              .map(
                  work ->
                      CompletableFuture.supplyAsync(
                          () -> {
                            start.arriveAndAwaitAdvance();
                            return work.get();
                          },
                          threads))
              .toList();
      return running.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
