package dev.kickstand.queue;

import dev.kickstand.cache.LruCache;

/**
 * How often this instance has failed on a message. The queue's receive count will not do, since
 * standing in line raises it too, and a table will not, since it may be what is failing.
 */
public final class FailureCounts {
  private final LruCache<String, Integer> counts = new LruCache<>(1024);

  int add(Received message) {
    int failures = counts.get(message.id()).orElse(0) + 1;
    counts.put(message.id(), failures);
    return failures;
  }
}
