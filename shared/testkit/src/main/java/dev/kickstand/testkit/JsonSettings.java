package dev.kickstand.testkit;

import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.json.Json;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Settings that go through JSON, so a test notices a value that does not survive being stored. */
final class JsonSettings implements Settings {
  private final Map<String, String> documents = new HashMap<>();
  private final IdentityHashMap<Setting<?>, Object> values = new IdentityHashMap<>();
  private final IdentityHashMap<Setting.Derived<?, ?>, Object> built = new IdentityHashMap<>();

  @Override
  public <T> T get(Setting<T> setting) {
    String json = documents.get(setting.name());
    if (json == null) {
      return setting.defaults();
    }
    Class<T> type = setting.type();
    return type.cast(values.computeIfAbsent(setting, unused -> Json.OWN.read(json, type)));
  }

  @Override
  @SuppressWarnings("unchecked") // Each entry was built by its own key.
  public <T, R> R get(Setting.Derived<T, R> derived) {
    return (R)
        built.computeIfAbsent(derived, unused -> derived.build().apply(get(derived.source())));
  }

  @Override
  public <T> T update(Setting<T> setting, UnaryOperator<T> change) {
    documents.put(setting.name(), Json.OWN.write(change.apply(get(setting))));
    values.keySet().removeIf(each -> each.name().equals(setting.name()));
    built.keySet().removeIf(each -> each.source().name().equals(setting.name()));
    return get(setting);
  }
}
