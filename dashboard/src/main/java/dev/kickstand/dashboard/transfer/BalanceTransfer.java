package dev.kickstand.dashboard.transfer;

import dev.kickstand.Platform;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Exports and restores a channel's balances, for each ledger that a feature declares. */
public record BalanceTransfer(App app, Platform platform, Function<Ledger, Balances> balances) {
  /** What a restore does with one ledger of the file, or with one of its units. */
  public record Outcome(boolean leftOut, String sentence) {}

  /** The channel has more balances than a backup could restore. */
  public static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooMany(int count) {
      super(
          "the channel has %s balances, and a backup holds %s"
              .formatted(TextFormat.number(count), TextFormat.number(SavedLedger.MAX_ACCOUNTS)));
    }
  }

  SavedBalances export() {
    Map<String, SavedLedger> saved = new HashMap<>();
    int count = 0;
    for (Ledger ledger : app.ledgers().values()) {
      List<Balances.Account> accounts = balances.apply(ledger).all();
      count += accounts.size();
      if (count > SavedLedger.MAX_ACCOUNTS) {
        throw new TooMany(count);
      }
      if (!accounts.isEmpty()) {
        saved.put(ledger.name(), SavedLedger.of(ledger, accounts));
      }
    }
    return saved.isEmpty() ? SavedBalances.EMPTY : new SavedBalances(platform.key(), saved);
  }

  List<Outcome> preview(SavedBalances saved) {
    return take(saved, (ledger, accounts) -> {});
  }

  List<Outcome> restore(SavedBalances saved) {
    return take(saved, (ledger, accounts) -> balances.apply(ledger).putAll(accounts));
  }

  private List<Outcome> take(
      SavedBalances saved, BiConsumer<Ledger, List<Balances.Account>> store) {
    if (!saved.ledgers().isEmpty()
        && !Platform.named(saved.platform()).equals(Optional.of(platform))) {
      return List.of(
          new Outcome(
              true,
              "The balances are left out, since they belong to accounts on another platform."));
    }
    List<Outcome> outcomes = new ArrayList<>();
    saved
        .ledgers()
        .forEach(
            (name, inFile) -> {
              Ledger ledger = app.ledgers().get(name);
              if (ledger == null) {
                outcomes.add(unknown(name));
                return;
              }
              List<String> known =
                  inFile.units().stream().filter(ledger.units()::contains).toList();
              inFile.units().stream()
                  .filter(unit -> !known.contains(unit))
                  .map(BalanceTransfer::unknown)
                  .forEach(outcomes::add);
              if (!known.isEmpty()) {
                List<Balances.Account> accounts = inFile.accountsFor(ledger);
                store.accept(ledger, accounts);
                outcomes.add(
                    new Outcome(
                        false,
                        "The %s of %s are set to the backup's."
                            .formatted(
                                String.join(" and ", known),
                                TextFormat.count(accounts.size(), "viewer"))));
              }
            });
    return outcomes;
  }

  private static Outcome unknown(String name) {
    return new Outcome(
        true,
        "The balances of "
            + SavedBalances.shown(name)
            + " are left out, since no feature here keeps them.");
  }
}
