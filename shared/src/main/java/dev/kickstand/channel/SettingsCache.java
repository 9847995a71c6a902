package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settings and what is built from them, kept across invocations until their revision changes. */
public final class SettingsCache {
  private static final int MAX_ENTRIES = 4096;

  private final Map<Slot, Versioned> entries = new LinkedHashMap<>(16, 0.75f, true);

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

  synchronized void put(Slot slot, String revision, Object value) {
    entries.put(slot, new Versioned(revision, new SoftReference<>(value)));
    if (entries.size() > MAX_ENTRIES) {
      entries.remove(entries.keySet().iterator().next());
    }
  }

  private synchronized @Nullable Object lookUp(Slot slot, String revision) {
    Versioned entry = entries.get(slot);
    return entry != null && entry.revision().equals(revision) ? entry.value().get() : null;
  }
}
