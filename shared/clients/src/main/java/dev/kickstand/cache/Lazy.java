package dev.kickstand.cache;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made on first use, once. A failed try is not remembered. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> make;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> make) {
    this.make = make;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : makeOnce();
  }

  private synchronized T makeOnce() {
    if (value == null) {
      value = make.get();
    }
    return value;
  }
}
