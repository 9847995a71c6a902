package dev.kickstand.bot.template;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Time zones as streamers write them. */
final class Zones {
  /** Someone who writes EST in July means New York's clocks, not a fixed offset. */
  private static final Map<String, List<String>> EVERYDAY_NAMES =
      Map.of(
          "America/New_York", List.of("et", "est", "edt"),
          "America/Chicago", List.of("ct", "cst", "cdt"),
          "America/Denver", List.of("mt", "mst", "mdt"),
          "America/Los_Angeles", List.of("pt", "pst", "pdt"),
          "Europe/London", List.of("bst"),
          "Europe/Paris", List.of("cest"),
          "Europe/Athens", List.of("eest"),
          "Asia/Tokyo", List.of("jst"),
          "Asia/Seoul", List.of("kst"),
          "Australia/Sydney", List.of("aest", "aedt"));

  private static final Map<String, String> IDS = ids();

  private Zones() {}

  static Optional<ZoneId> named(String name) {
    String id = IDS.getOrDefault(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT));
    try {
      return Optional.of(ZoneId.of(id));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Map<String, String> ids() {
    Map<String, String> ids = new HashMap<>();
    ZoneId.getAvailableZoneIds().forEach(id -> ids.put(id.toLowerCase(Locale.ROOT), id));
    EVERYDAY_NAMES.forEach((id, names) -> names.forEach(name -> ids.put(name, id)));
    return Map.copyOf(ids);
  }
}
