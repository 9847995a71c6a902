package dev.kickstand.store;

import dev.kickstand.json.Json;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record that is kept in a table as JSON. Its components are a stored format. */
public interface Stored {
  /** When the row stops existing. Null for never. */
  default @Nullable Instant expiresAt() {
    return null;
  }

  /** The row's place in the table's index, if it has one. */
  default Optional<Listing> listing() {
    return Optional.empty();
  }

  /** What writes it. {@link Json#OWN} must be able to read the result. */
  default Json writer() {
    return Json.OWN;
  }

  /** A place in a named list, which is sorted by position. */
  record Listing(String list, String position) {}
}
