package dev.kickstand.local.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Samples of one duration, in milliseconds. */
final class Timings {
  private final List<Double> samples = new ArrayList<>();

  static double since(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e6;
  }

  static double of(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return since(start);
  }

  synchronized void add(double millis) {
    samples.add(millis);
  }

  /** The p50, p95 and p99. */
  String spread() {
    return Stream.of(50, 95, 99)
        .map(percent -> Figure.time(percentile(percent)))
        .collect(joining(" / "));
  }

  /** By nearest rank. */
  synchronized double percentile(int percent) {
    return samples.stream().sorted().toList().get((samples.size() * percent + 99) / 100 - 1);
  }
}
