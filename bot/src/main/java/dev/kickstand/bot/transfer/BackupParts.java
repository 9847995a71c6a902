package dev.kickstand.bot.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.handler.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The values of a backup's parts. Immutable. */
public final class BackupParts {
  public static final BackupParts NONE = new BackupParts(Map.of());

  private final Map<String, Value<?>> byName;

  private record Value<T>(Setting<T> format, T value) {
    JsonNode tree() {
      return Backup.tree(format, value);
    }
  }

  private BackupParts(Map<String, Value<?>> byName) {
    this.byName = byName;
  }

  public <T> BackupParts with(BackupPart<T> part, T value) {
    Map<String, Value<?>> more = new LinkedHashMap<>(byName);
    more.put(part.format().name(), new Value<>(part.format(), value));
    return new BackupParts(more);
  }

  /** Absent if the file lacks it, as one from an earlier release may. */
  public <T> Optional<T> get(BackupPart<T> part) {
    return Optional.ofNullable(byName.get(part.format().name()))
        .map(found -> part.format().type().cast(found.value()));
  }

  void writeTo(ObjectNode root) {
    byName.forEach((name, value) -> root.set(name, value.tree()));
  }
}
