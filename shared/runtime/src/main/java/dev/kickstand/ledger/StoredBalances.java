package dev.kickstand.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import dev.kickstand.http.Page;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A ledger, as one attempt of one handler or one request sees it. */
public final class StoredBalances implements Balances {
  private final Ledger ledger;
  private final LedgerRows rows;
  private final Rankings rankings;
  private final String run;
  private final Runnable beforeWrite;
  private int calls;

  /**
   * Opens it.
   *
   * @param run the same for each attempt, so that a retry's changes are known again
   * @param beforeWrite stores whatever was decided earlier
   */
  public StoredBalances(
      Ledger ledger, LedgerRows rows, Rankings rankings, String run, Runnable beforeWrite) {
    this.ledger = ledger;
    this.rows = rows;
    this.rankings = rankings;
    this.run = run;
    this.beforeWrite = beforeWrite;
  }

  @Override
  public Account of(User viewer) {
    Map<String, AccountMap.Entry> accounts = rows.read(keys(viewer).collect(toSet()));
    return account(viewer.id(), claim(viewer, accounts));
  }

  @Override
  public boolean apply(List<Change> changes) {
    String receipt = Ids.of(run, Integer.toString(++calls)).substring(0, 20);
    if (changes.stream().map(change -> change.viewer().id()).distinct().count() > MAX_VIEWERS) {
      throw new IllegalArgumentException(
          "one call changes at most " + MAX_VIEWERS + " viewers' balances");
    }
    if (changes.isEmpty()) {
      return true;
    }
    beforeWrite.run();
    return rows.update(
        changes.stream().flatMap(change -> keys(change.viewer())).collect(toSet()),
        receipt,
        accounts -> changed(accounts, changes));
  }

  @Override
  public List<Account> top(String unit, int count) {
    return rankings.of(rows, place(unit)).top().stream()
        .limit(count)
        .map(each -> account(each.getKey(), each.getValue()))
        .toList();
  }

  @Override
  public long rank(String unit, long amount) {
    return rankings.of(rows, place(unit)).rankOf(amount);
  }

  @Override
  public List<Account> all() {
    return rows.readAll().entrySet().stream()
        .map(each -> account(each.getKey(), each.getValue()))
        .toList();
  }

  @Override
  public void putAll(List<Account> accounts) {
    accounts.forEach(this::check);
    Map<String, String> keysByName = new HashMap<>();
    rows.readAll()
        .forEach(
            (key, entry) ->
                keysByName.merge(
                    AccountMap.nameKey(entry.name()),
                    key,
                    (one, other) -> AccountMap.isNameKey(one) ? other : one));
    Map<String, Account> byKey = new HashMap<>();
    accounts.stream()
        .filter(each -> !each.userId().isEmpty())
        .forEach(each -> byKey.put(each.userId(), each));
    for (Account account : accounts) {
      String nameKey = AccountMap.nameKey(account.name());
      if (account.userId().isEmpty()) {
        String known = keysByName.getOrDefault(nameKey, nameKey);
        // A backup can hold a viewer twice: by id, and by an imported name that is yet to be
        // claimed.
        byKey.put(
            byKey.containsKey(known) && !requireNonNull(byKey.get(known)).userId().isEmpty()
                ? nameKey
                : known,
            account);
      }
    }
    // What was imported under the name would otherwise be added to what is now set under the id.
    for (Account account : accounts) {
      String nameKey = AccountMap.nameKey(account.name());
      if (keysByName.containsKey(nameKey)) {
        byKey.putIfAbsent(
            nameKey,
            new Account(
                "",
                "",
                account.amounts().keySet().stream().collect(toMap(unit -> unit, unit -> 0L))));
      }
    }
    beforeWrite.run();
    // In the buckets' order, so that each is written about once.
    List<String> keys =
        byKey.keySet().stream().sorted(Comparator.comparingInt(LedgerRows::bucketOf)).toList();
    for (List<String> part : Page.batches(keys, MAX_VIEWERS)) {
      rows.update(
          Set.copyOf(part),
          null,
          stored -> {
            stored.replaceAll((key, entry) -> overwritten(entry, requireNonNull(byKey.get(key))));
            return Optional.of(stored);
          });
    }
  }

  private void check(Account account) {
    account
        .amounts()
        .forEach(
            (unit, amount) -> {
              if (!ledger.units().contains(unit) || amount < 0 || amount > MAX_AMOUNT) {
                throw new IllegalArgumentException(
                    ledger.name() + " cannot hold " + amount + " " + unit);
              }
            });
    if (!account.userId().matches("[\\w-]{0,64}")
        || (account.userId() + account.name()).isBlank()) {
      throw new IllegalArgumentException(
          "an account needs a user's id or a name, not '" + account.userId() + "'");
    }
  }

  private AccountMap.Entry overwritten(AccountMap.Entry old, Account account) {
    AccountMap.Entry entry = old.name().isEmpty() ? old.named(account.name()) : old;
    for (Map.Entry<String, Long> amount : account.amounts().entrySet()) {
      entry = entry.with(place(amount.getKey()), amount.getValue());
    }
    return entry.isEmpty() ? AccountMap.Entry.NONE : entry;
  }

  private Optional<Map<String, AccountMap.Entry>> changed(
      Map<String, AccountMap.Entry> accounts, List<Change> changes) {
    for (Change change : changes) {
      AccountMap.Entry entry = claim(change.viewer(), accounts);
      int place = place(change.unit());
      // A sum that overflows is negative, and so refused too.
      long amount =
          change instanceof Add add
              ? entry.amount(place) + add.amount()
              : ((Replace) change).amount();
      if (amount < 0 || amount > MAX_AMOUNT) {
        return Optional.empty();
      }
      accounts.put(change.viewer().id(), entry.with(place, amount));
    }
    return Optional.of(accounts);
  }

  /**
   * The viewer's account, with what was imported under their name taken out of the map and added to
   * it.
   */
  private static AccountMap.Entry claim(User viewer, Map<String, AccountMap.Entry> accounts) {
    AccountMap.Entry entry = AccountMap.Entry.NONE;
    for (String key : keys(viewer).toList()) {
      entry = entry.plus(requireNonNull(accounts.put(key, AccountMap.Entry.NONE)));
    }
    String name = viewer.name().isBlank() ? viewer.login() : viewer.name();
    return name.isBlank() ? entry : entry.named(name);
  }

  private static Stream<String> keys(User viewer) {
    return Stream.concat(
            Stream.of(viewer.id()),
            Stream.of(viewer.login(), viewer.name())
                .filter(name -> !name.isBlank())
                .map(AccountMap::nameKey))
        .distinct();
  }

  private Account account(String key, AccountMap.Entry entry) {
    return new Account(
        AccountMap.isNameKey(key) ? "" : key,
        entry.name(),
        ledger.units().stream().collect(toMap(unit -> unit, unit -> entry.amount(place(unit)))));
  }

  private int place(String unit) {
    int place = ledger.units().indexOf(unit);
    if (place < 0) {
      throw new IllegalArgumentException(
          "the ledger " + ledger.name() + " has no unit '" + unit + "'");
    }
    return place;
  }
}
