package dev.kickstand.grant;

import dev.kickstand.event.User;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An account's consent, as stored.
 *
 * @param pair null once the platform has refused it for good
 * @param dueAt when the refresher should next look at it
 * @param leasedUntil until when somebody is refreshing it
 * @param problem why the grant ended, or why its last refresh failed
 */
public record Grant(
    GrantId id,
    User user,
    Set<String> scopes,
    Instant connectedAt,
    @Nullable Pair pair,
    Instant dueAt,
    Instant leasedUntil,
    @Nullable String problem)
    implements Stored {
  static final String DUE_LIST = "due";

  /**
   * The access and refresh token, encrypted.
   *
   * @param generation tells one pair from the next without opening either
   * @param refusedWhenNew whether a call got 401 with it though it had just been issued
   */
  public record Pair(
      String generation, String sealed, Instant accessExpiresAt, boolean refusedWhenNew) {}

  /** False if its owner must connect again. */
  public boolean works() {
    return pair != null;
  }

  @Override
  public Optional<Listing> listing() {
    return works() ? Optional.of(new Listing(DUE_LIST, Key.sortable(dueAt))) : Optional.empty();
  }

  boolean holds(Pair other) {
    return pair != null && pair.generation().equals(other.generation());
  }

  Grant leased(Instant until) {
    return new Grant(id, user, scopes, connectedAt, pair, dueAt, until, problem);
  }

  Grant renewed(Pair fresh, Set<String> granted, Instant due) {
    return new Grant(id, user, granted, connectedAt, fresh, due, Instant.EPOCH, null);
  }

  Grant checked(Set<String> granted, Instant due) {
    return new Grant(id, user, granted, connectedAt, pair, due, leasedUntil, null);
  }

  Grant failed(String why, Instant due) {
    return new Grant(id, user, scopes, connectedAt, pair, due, Instant.EPOCH, why);
  }

  Grant refusedWhenNew(Pair same) {
    Pair marked = new Pair(same.generation(), same.sealed(), same.accessExpiresAt(), true);
    return new Grant(id, user, scopes, connectedAt, marked, dueAt, leasedUntil, problem);
  }

  Grant ended(String why) {
    return new Grant(id, user, scopes, connectedAt, null, dueAt, Instant.EPOCH, why);
  }
}
