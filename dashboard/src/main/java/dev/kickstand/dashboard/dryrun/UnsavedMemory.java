package dev.kickstand.dashboard.dryrun;

import dev.kickstand.handler.Memory;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads what is stored, and keeps its changes to itself. */
final class UnsavedMemory implements Memory {
  private final Memory stored;
  private final Map<String, Object> changed = new HashMap<>();

  UnsavedMemory(Memory stored) {
    this.stored = stored;
  }

  @Override
  public <T> Optional<T> get(String key, Class<T> type) {
    return Optional.ofNullable(changed.get(key)).map(type::cast).or(() -> stored.get(key, type));
  }

  @Override
  public <T> T update(String key, Class<T> type, Function<Optional<T>, T> change) {
    T value = change.apply(get(key, type));
    changed.put(key, value);
    return value;
  }

  @Override
  public <T> T update(String key, Class<T> type, Duration keep, Function<Optional<T>, T> change) {
    return update(key, type, change);
  }
}
