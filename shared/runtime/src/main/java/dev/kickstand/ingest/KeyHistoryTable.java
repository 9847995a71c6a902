package dev.kickstand.ingest;

import dev.kickstand.Platform;
import dev.kickstand.signing.KeyHistory;
import dev.kickstand.signing.KeyHistoryStore;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.util.Optional;
import java.util.function.Function;

/** One platform's key history, as a row of the dedupe table. */
public record KeyHistoryTable(Table table, Platform platform) implements KeyHistoryStore {
  private record StoredHistory(KeyHistory history) implements Stored {}

  @Override
  public Optional<KeyHistory> read() {
    return table.find(key(), StoredHistory.class).map(StoredHistory::history);
  }

  @Override
  public KeyHistory change(Function<Optional<KeyHistory>, KeyHistory> change) {
    return table
        .update(
            key(),
            StoredHistory.class,
            stored ->
                Optional.of(new StoredHistory(change.apply(stored.map(StoredHistory::history)))))
        .orElseThrow()
        .history();
  }

  private Key key() {
    return new Key("signing-key", platform.key());
  }
}
