package dev.kickstand.handler;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Things by name, where a replaceable one gives way and any other clash is an error. */
final class Declarations<T> {
  private final String plural;
  private final Map<String, T> byName = new LinkedHashMap<>();
  private final Set<String> replaceable = new HashSet<>();

  Declarations(String plural) {
    this.plural = plural;
  }

  void add(String name, T declared, boolean isReplaceable) {
    if (!byName.containsKey(name)) {
      byName.put(name, declared);
      if (isReplaceable) {
        replaceable.add(name);
      }
    } else if (isReplaceable == replaceable.contains(name)) {
      throw new IllegalArgumentException("two " + plural + " are named '" + name + "'");
    } else if (!isReplaceable) {
      byName.put(name, declared);
      replaceable.remove(name);
    }
  }

  /** The names that have not been declared as replaceable. */
  List<String> fixedNames() {
    return byName.keySet().stream().filter(name -> !replaceable.contains(name)).toList();
  }

  /** A view, which later additions show in. */
  Map<String, T> byName() {
    return Collections.unmodifiableMap(byName);
  }
}
