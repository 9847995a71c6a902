package dev.kickstand.signing;

import dev.kickstand.Platform;
import dev.kickstand.store.Key;
import dev.kickstand.store.Table;
import java.util.Optional;
import java.util.function.Function;

/** One platform's key history, as a row of the dedupe table. */
public record KeyHistoryTable(Table table, Platform platform) implements KeyHistoryStore {
  @Override
  public Optional<KeyHistory> read() {
    return table.find(key(), KeyHistory.class);
  }

  @Override
  public KeyHistory change(Function<Optional<KeyHistory>, KeyHistory> change) {
    return table
        .update(key(), KeyHistory.class, stored -> Optional.of(change.apply(stored)))
        .orElseThrow();
  }

  private Key key() {
    return new Key("signing-key", platform.key());
  }
}
