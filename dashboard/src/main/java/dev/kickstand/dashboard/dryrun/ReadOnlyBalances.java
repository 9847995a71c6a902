package dev.kickstand.dashboard.dryrun;

import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import java.util.List;

/** Reads the real balances, and leaves out every change. */
record ReadOnlyBalances(Balances real) implements Balances {
  @Override
  public Account of(User viewer) {
    return real.of(viewer);
  }

  @Override
  public boolean apply(List<Balances.Change> changes) {
    return true;
  }

  @Override
  public List<Account> top(String unit, int count) {
    return real.top(unit, count);
  }

  @Override
  public long rank(String unit, long amount) {
    return real.rank(unit, amount);
  }

  @Override
  public List<Account> all() {
    return real.all();
  }

  @Override
  public void putAll(List<Account> accounts) {}
}
