package dev.kickstand.local.bench;

import java.util.ArrayList;
import java.util.List;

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

  void add(double millis) {
    samples.add(millis);
  }

  /** By nearest rank. */
  double percentile(int percent) {
    return samples.stream().sorted().toList().get((samples.size() * percent + 99) / 100 - 1);
  }
}
