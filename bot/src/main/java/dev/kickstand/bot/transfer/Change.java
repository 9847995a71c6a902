package dev.kickstand.bot.transfer;

import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** A change to one setting. It throws {@link BadFileException} if it does not fit. */
record Change<T>(Setting<T> setting, UnaryOperator<T> operator) {

  /** Settings are stored one at a time, so a failure midway is answered by taking back the rest. */
  static void applyAll(List<Change<?>> changes, Settings settings) {
    Deque<Runnable> undos = new ArrayDeque<>();
    try {
      changes.forEach(change -> change.apply(settings).ifPresent(undos::push));
    } catch (RuntimeException failure) {
      for (Runnable undo : undos) {
        try {
          undo.run();
        } catch (RuntimeException e) {
          failure.addSuppressed(e);
        }
      }
      if (failure.getSuppressed().length > 0) {
        throw new IllegalStateException(
            "the import stopped midway and could not be taken back; run it again", failure);
      }
      throw failure;
    }
  }

  /** Whether it would change anything. */
  boolean tryOut(Settings settings) {
    T old = settings.get(setting);
    return !operator.apply(old).equals(old);
  }

  private Optional<Runnable> apply(Settings settings) {
    if (!tryOut(settings)) {
      return Optional.empty();
    }
    AtomicReference<T> before = new AtomicReference<>();
    T after =
        settings.update(
            setting,
            old -> {
              before.set(old);
              return operator.apply(old);
            });
    // What someone else has edited since is theirs.
    return Optional.of(
        () ->
            settings.update(
                setting, now -> now.equals(after) ? requireNonNull(before.get()) : now));
  }
}
