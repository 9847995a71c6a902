package dev.kickstand.handler;

import dev.kickstand.event.User;
import java.util.List;
import java.util.Map;

/**
 * One channel's accounts in a {@link Ledger}. Every amount starts at 0. Kickstand implements it.
 */
public interface Balances {
  /** The most viewers that one call of {@link #apply} takes. */
  int MAX_VIEWERS = 5_000;

  /** The largest amount. A browser's numbers are still exact there. */
  long MAX_AMOUNT = 1_000_000_000_000_000L;

  Account of(User viewer);

  /**
   * Makes all of the changes, in order, or none if that would take an amount below 0 or above
   * {@link #MAX_AMOUNT}. When a handler is retried, each call that it had already made changes
   * nothing more.
   *
   * @return whether they were made
   */
  boolean apply(List<Change> changes);

  /**
   * Up to 100 accounts with the most of a unit, and none that has nothing. It is at most 10 seconds
   * old.
   */
  List<Account> top(String unit, int count);

  /**
   * One more than the number of accounts that have more than this amount. It is as old as {@link
   * #top}.
   */
  long rank(String unit, long amount);

  /** Every account, in no order. This reads them all. */
  List<Account> all();

  /**
   * Sets the amounts that these accounts name, as an import does. One without an id is matched by
   * its name, now or when that viewer comes. It is stored in parts, so after a failure call it
   * again.
   */
  void putAll(List<Account> accounts);

  /**
   * A viewer's amounts, by unit.
   *
   * @param userId empty while it is known only by an imported name
   */
  record Account(String userId, String name, Map<String, Long> amounts) {
    public Account {
      amounts = Map.copyOf(amounts);
    }

    public long amount(String unit) {
      return amounts.getOrDefault(unit, 0L);
    }
  }

  /** A change of one amount. */
  sealed interface Change {
    User viewer();

    String unit();
  }

  /** Adds an amount, or takes it if it is negative. */
  record Add(User viewer, String unit, long amount) implements Change {}

  /** Replaces an amount. */
  record Replace(User viewer, String unit, long amount) implements Change {}
}
