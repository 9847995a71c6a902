package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.cache.LruCache;
import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settings and what is built from them, kept across invocations until their revision changes. */
public final class SettingsCache {
  private static final int MAX_ENTRIES = 4096;

  private final LruCache<Slot, Versioned> entries = new LruCache<>(MAX_ENTRIES);

  /** The form is the setting's class, or the function that derives something from it. */
  record Slot(ChannelId channel, String setting, Object form) {}

  /** Soft, because a matcher for 50,000 words is large and can always be built again. */
  private record Versioned(String revision, SoftReference<Object> value) {}

  @SuppressWarnings("unchecked") // A slot's form fixes the type of its value.
  <T> T get(Slot slot, String revision, Supplier<T> load) {
    Object cached = lookUp(slot, revision);
    if (cached != null) {
      return (T) cached;
    }
    T value = load.get();
    put(slot, revision, value);
    return value;
  }

  void put(Slot slot, String revision, Object value) {
    entries.put(slot, new Versioned(revision, new SoftReference<>(value)));
  }

  private @Nullable Object lookUp(Slot slot, String revision) {
    return entries
        .get(slot)
        .filter(entry -> entry.revision().equals(revision))
        .map(entry -> entry.value().get())
        .orElse(null);
  }
}
