package dev.kickstand.channel;

import dev.kickstand.handler.Setting;
import java.util.ConcurrentModificationException;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Edits a setting that two channels share.
 *
 * <p>Each has a whole copy, so reading costs nothing more and either can leave. Every edit, from
 * whichever side, is made to the same one of the two, the primary, and then copied to the other.
 * The primary's conditional write puts edits that meet in one order.
 */
final class SharedSetting<T> {
  private static final int MAX_TRIES = 30;

  private final Setting<T> setting;
  private final StoredSettings own;
  private final StoredSettings primary;
  private final StoredSettings replica;

  SharedSetting(Setting<T> setting, StoredSettings own, StoredSettings partner) {
    boolean first = own.id().toString().compareTo(partner.id().toString()) < 0;
    this.setting = setting;
    this.own = own;
    this.primary = first ? own : partner;
    this.replica = first ? partner : own;
  }

  /** Absent if it has to be tried again, since another edit came first or the sharing has ended. */
  Optional<T> tryUpdate(UnaryOperator<T> change) {
    // An earlier edit may have died between its two writes.
    if (!replicate()) {
      return Optional.empty();
    }
    Optional<T> after = primary.tryUpdate(setting, change);
    if (after.isPresent() && !replicate() && own.id().equals(replica.id())) {
      return Optional.of(own.update(setting, old -> after.get()));
    }
    return after;
  }

  /**
   * Ends when it has seen both copies equal, or with false when they are no longer shared. The
   * replica is read first, so that its conditional write never takes it back in time.
   */
  private boolean replicate() {
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      replica.reread();
      T copy = replica.get(setting);
      primary.reread();
      T wanted = primary.get(setting);
      // A disconnect erases the primary's settings, and that must not be copied.
      if (!primary.offers(setting, replica.id()) || !replica.offers(setting, primary.id())) {
        return false;
      }
      if (wanted.equals(copy)) {
        return true;
      }
      Optional<T> unused = replica.tryUpdate(setting, old -> old.equals(copy) ? wanted : old);
    }
    throw new ConcurrentModificationException("too many edits of '" + setting.name() + "' at once");
  }
}
