package dev.kickstand.handler;

import static java.util.Objects.requireNonNull;

import dev.kickstand.json.Json;
import java.util.function.Function;

/**
 * A named document that each channel has its own copy of, stored as JSON. Use an immutable record,
 * and declare the setting as a constant. A component added later reads as null or zero from
 * documents stored before it.
 */
public record Setting<T>(String name, Class<T> type, T defaults) {
  public Setting {
    if (!name.matches("[a-z][a-z0-9-]{0,39}")) {
      throw new IllegalArgumentException(
          "a setting's name is 1 to 40 small letters, digits or '-', not '" + name + "'");
    }
  }

  /** A value as it is stored. */
  public String toJson(T value) {
    return Json.OWN.write(requireNonNull(value));
  }

  /**
   * Reads what {@link #toJson} wrote, or throws an IllegalArgumentException that names the field.
   */
  public T fromJson(String json) {
    return Json.OWN.read(json, type);
  }

  /** Declare the result as a constant too: what is built is cached under it. */
  public <R> Derived<T, R> derive(Function<T, R> build) {
    return new Derived<>(this, build);
  }

  /** Something that is costly to build from a setting. */
  public record Derived<T, R>(Setting<T> source, Function<T, R> build) {}
}
