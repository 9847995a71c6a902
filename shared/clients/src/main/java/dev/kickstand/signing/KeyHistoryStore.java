package dev.kickstand.signing;

import java.util.Optional;
import java.util.function.Function;

/** Where instances share what they have learnt of a key. */
public interface KeyHistoryStore {
  /** For a process that is by itself. */
  KeyHistoryStore NONE =
      new KeyHistoryStore() {
        @Override
        public Optional<KeyHistory> read() {
          return Optional.empty();
        }

        @Override
        public KeyHistory change(Function<Optional<KeyHistory>, KeyHistory> change) {
          return change.apply(Optional.empty());
        }
      };

  Optional<KeyHistory> read();

  /** Returns what is then stored. */
  KeyHistory change(Function<Optional<KeyHistory>, KeyHistory> change);
}
