package dev.kickstand.simulator.kick;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.List;
import java.util.Map;

/**
 * One page of a listing.
 *
 * @param cursor empty on the last page
 */
record Slice<T>(List<T> items, String cursor) {
  private static final String PREFIX = "from";

  static <T> Slice<T> of(List<T> all, Exchange exchange, int size) {
    String cursor = exchange.query().first("cursor").orElse(PREFIX + 0);
    Rejection.unless(cursor.startsWith(PREFIX), "cursor is invalid");
    long from = Exchange.number(cursor.substring(PREFIX.length()));
    return new Slice<>(
        all.stream().skip(from).limit(size).toList(),
        from + size < all.size() ? PREFIX + (from + size) : "");
  }

  WebResponse answer() {
    return answer(items);
  }

  WebResponse answer(List<?> data) {
    return Wire.json(
        200,
        JsonObject.of("data", data)
            .and("message", "OK")
            .and("pagination", Map.of("next_cursor", cursor)));
  }
}
