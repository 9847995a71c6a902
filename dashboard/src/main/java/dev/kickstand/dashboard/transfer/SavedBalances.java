package dev.kickstand.dashboard.transfer;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.Platform;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A channel's ledgers in a backup, by name.
 *
 * @param platform whose user ids they hold
 */
public record SavedBalances(String platform, Map<String, SavedLedger> ledgers) {
  static final SavedBalances EMPTY = new SavedBalances("", Map.of());

  public SavedBalances {
    platform = requireNonNullElse(platform, "");
    ledgers = ledgers == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(ledgers));
  }

  /** What the file holds, for a dry run. */
  public List<String> lines(App app) {
    return ledgers.entrySet().stream()
        .map(
            each -> {
              Ledger ledger = app.ledgers().get(each.getKey());
              return "balances of "
                  + shown(each.getKey())
                  + ": "
                  + (ledger == null
                      ? "no feature here keeps them"
                      : TextFormat.count(each.getValue().accountsFor(ledger).size(), "viewer")
                          + " on "
                          + platform);
            })
        .toList();
  }

  /** Only the ledgers that can be restored are unpacked. */
  Map<String, String> problems(App app) {
    if (!ledgers.isEmpty() && Platform.named(platform).isEmpty()) {
      return Map.of("platform", "must be kick or twitch");
    }
    for (Ledger ledger : app.ledgers().values()) {
      try {
        Optional<List<Balances.Account>> unused =
            Optional.ofNullable(ledgers.get(ledger.name())).map(saved -> saved.accountsFor(ledger));
      } catch (IllegalArgumentException e) {
        return Map.of("ledgers." + ledger.name(), String.valueOf(e.getMessage()));
      }
    }
    return Map.of();
  }

  /** A name from the file, fit for a terminal. */
  static String shown(String name) {
    return Words.shortened(name.replaceAll("[^\\w-]", "?"), 40);
  }
}
