package dev.kickstand.kick;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tidies what Kick sends. Its server writes null for empty lists and year 1 for no time. */
final class Wire {
  private Wire() {}

  static <T> T required(@Nullable T value, String field) {
    if (value == null || "".equals(value)) {
      throw new IllegalArgumentException(field + " is missing");
    }
    return value;
  }

  static String text(@Nullable String value) {
    return requireNonNullElse(value, "");
  }

  static <T> List<T> list(@Nullable List<T> items) {
    return items == null ? List.of() : items.stream().filter(Objects::nonNull).toList();
  }

  static @Nullable Instant time(@Nullable Instant time) {
    return time != null && time.isAfter(Instant.EPOCH) ? time : null;
  }

  static @Nullable KickCategory category(@Nullable KickCategory category) {
    return category == null || (category.id() == 0 && category.name().isEmpty()) ? null : category;
  }
}
