package dev.kickstand.simulator;

import dev.kickstand.simulator.server.LoopbackServer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Counts calls and spoils chosen ones. A path that ends in {@code *} matches by its beginning. */
public final class Faults {
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  private record Rule(Predicate<LoopbackServer.Request> applies, Fault fault, AtomicLong left) {}

  /** Spoils the next calls. Several rules for one path take their turns in order. */
  public synchronized void next(long times, String method, String path, Fault fault) {
    rules.add(
        new Rule(
            request -> matches(method + " " + path, name(request)), fault, new AtomicLong(times)));
  }

  /** Spoils every call until {@link #clear}. */
  public void always(String method, String path, Fault fault) {
    next(Long.MAX_VALUE, method, path, fault);
  }

  /** The same, for the calls that a test picks by more than their path, such as one channel's. */
  public synchronized void always(Predicate<LoopbackServer.Request> applies, Fault fault) {
    rules.add(new Rule(applies, fault, new AtomicLong(Long.MAX_VALUE)));
  }

  public synchronized void clear() {
    rules.clear();
  }

  /** How many such calls have arrived, the spoiled and the refused ones included. */
  public synchronized int calls(String method, String path) {
    return counts.entrySet().stream()
        .filter(count -> matches(method + " " + path, count.getKey()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** Counts a call, and says what becomes of it. */
  public synchronized Fault faultFor(LoopbackServer.Request request) {
    counts.merge(name(request), 1, Integer::sum);
    for (Rule rule : rules) {
      if (rule.applies().test(request) && rule.left().getAndDecrement() > 0) {
        return rule.fault();
      }
    }
    return Supplier::get;
  }

  private static String name(LoopbackServer.Request request) {
    return request.method() + " " + request.path();
  }

  private static boolean matches(String pattern, String call) {
    return pattern.endsWith("*")
        ? call.startsWith(pattern.substring(0, pattern.length() - 1))
        : call.equals(pattern);
  }
}
