package dev.kickstand.bot.template;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.handler.Setting;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The values that counters were imported with. Changing one restarts its counter from there. */
public record CounterStarts(Map<String, Long> values) {
  public static final Setting<CounterStarts> SETTING =
      new Setting<>("counter-starts", CounterStarts.class, new CounterStarts(Map.of()));

  public CounterStarts {
    Map<String, Long> byKey = new TreeMap<>();
    if (values != null) {
      values.forEach((name, value) -> byKey.put(Counters.key(name), requireNonNullElse(value, 0L)));
    }
    values = Collections.unmodifiableMap(byKey);
  }

  public CounterStarts with(CounterStarts newer) {
    Map<String, Long> both = new HashMap<>(values);
    both.putAll(newer.values);
    return new CounterStarts(both);
  }
}
