package dev.kickstand.local.faults;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Fault;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Makes refresh tokens single-use. One exception: when the suite itself destroys the answer, or the
 * function that holds it, the old token works again. No client could survive that otherwise.
 */
final class TokenWatch {
  private final Duration slowAnswer;

  private final Set<String> spent = ConcurrentHashMap.newKeySet();
  private final AtomicInteger reuses = new AtomicInteger();

  /** The slower the answer, the surer it is that refreshes overlap. */
  TokenWatch(Duration slowAnswer) {
    this.slowAnswer = slowAnswer;
  }

  WebResponse refresh(String token, Consumer<String> onSpent, Supplier<WebResponse> endpoint) {
    if (!spent.add(token)) {
      reuses.incrementAndGet();
      return Fault.json(400, "{\"error\":\"invalid_grant\"}").answer(endpoint);
    }
    onSpent.accept(token);
    return Fault.delay(slowAnswer).answer(endpoint);
  }

  void restore(Collection<String> tokens) {
    spent.removeAll(tokens);
  }

  int refreshes() {
    return spent.size();
  }

  int reuses() {
    return reuses.get();
  }
}
