package dev.kickstand.work;

import static java.util.stream.Collectors.joining;

import dev.kickstand.log.Log;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a scheduled run did, as counts by outcome, and what went wrong. Thread-safe. */
public final class JobReport {
  private static final int MAX_PROBLEMS = 10;

  private final Map<String, Long> counts = new TreeMap<>();
  private final Set<String> problems = new LinkedHashSet<>();

  public synchronized void count(String outcome, long times) {
    if (times > 0) {
      counts.merge(outcome, times, Long::sum);
    }
  }

  public void count(String outcome) {
    count(outcome, 1);
  }

  public synchronized void problem(String text) {
    count("failed");
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(text);
    }
  }

  /** Runs one part of the job, so that its failure is recorded and the other parts still run. */
  public void attempt(Object subject, Log log, Runnable part) {
    try {
      part.run();
    } catch (RuntimeException e) {
      log.with("subject", subject).warn("left for the next run", e);
      problem(subject + ": " + Log.describe(e));
    }
  }

  public synchronized Summary summary() {
    return new Summary(new TreeMap<>(counts), List.copyOf(problems));
  }

  /** The answer of a scheduled function. */
  public record Summary(Map<String, Long> counts, List<String> problems) {
    @Override
    public String toString() {
      return counts.isEmpty()
          ? "nothing to do"
          : counts.entrySet().stream()
              .map(each -> each.getValue() + " " + each.getKey())
              .collect(joining(", "));
    }
  }
}
