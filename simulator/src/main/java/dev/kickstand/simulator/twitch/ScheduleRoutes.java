package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A channel's schedule. A weekly stream is listed once, at its first time. */
final class ScheduleRoutes {
  private static final String SCOPE = "channel:manage:schedule";

  private ScheduleRoutes() {}

  static void addTo(Host host) {
    host.route("GET", "/schedule", ScheduleRoutes::list);
    host.route("PATCH", "/schedule/settings", ScheduleRoutes::settings);
    host.route("POST", "/schedule/segment", ScheduleRoutes::add);
    host.route("PATCH", "/schedule/segment", ScheduleRoutes::update);
    host.route(
        "DELETE",
        "/schedule/segment",
        exchange -> {
          exchange.ownChannel(SCOPE).segments.remove(exchange.required("id"));
          return Wire.noContent();
        });
  }

  private static WebResponse list(Exchange exchange) {
    Account channel = exchange.channel();
    Rejection.unless(
        !channel.segments.isEmpty() || channel.vacation != null, 404, "segments were not found");
    Instant from = exchange.optional("start_time").map(Exchange::time).orElse(exchange.now());
    ObjectNode page =
        exchange.page(
            exchange.chosen(channel.segments, 100).stream()
                .filter(each -> !time(each, "start_time").isBefore(from))
                .sorted(Comparator.comparing(each -> time(each, "start_time")))
                .toList(),
            25);
    return Wire.json(
        200,
        page.set(
            "data", schedule(channel, page.path("data").isEmpty() ? null : page.path("data"))));
  }

  private static WebResponse settings(Exchange exchange) {
    Account channel = exchange.ownChannel(SCOPE);
    if (exchange.required("is_vacation_enabled").equals("true")) {
      checkZone(exchange.required("timezone"));
      channel.vacation =
          JsonObject.of("start_time", Exchange.time(exchange.required("vacation_start_time")))
              .and("end_time", Exchange.time(exchange.required("vacation_end_time")));
    } else {
      channel.vacation = null;
    }
    return Wire.noContent();
  }

  private static WebResponse add(Exchange exchange) {
    Body body = exchange.body();
    Rejection.unless(
        body.has("start_time") && body.has("timezone") && body.has("duration"),
        "start_time, timezone and duration are required");
    return save(
        exchange,
        JsonObject.of("id", Wire.newId())
            .and("start_time", exchange.now())
            .and("end_time", exchange.now())
            .and("title", "")
            .and("canceled_until", null)
            .and("category", null)
            .and("is_recurring", body.json().path("is_recurring").asBoolean()));
  }

  private static WebResponse update(Exchange exchange) {
    ObjectNode segment = exchange.ownChannel(SCOPE).segments.get(exchange.required("id"));
    return save(
        exchange, Rejection.unlessFound(segment, 404, "the segment was not found").deepCopy());
  }

  private static WebResponse save(Exchange exchange, ObjectNode segment) {
    Account channel = exchange.ownChannel(SCOPE);
    Body body = exchange.body();
    Instant start = time(body.has("start_time") ? body.json() : segment, "start_time");
    long minutes =
        body.has("duration")
            ? body.json().path("duration").asLong()
            : Duration.between(time(segment, "start_time"), time(segment, "end_time")).toMinutes();
    Rejection.unless(minutes >= 30 && minutes <= 1380, "duration is invalid");
    segment
        .put("start_time", start.toString())
        .put("end_time", start.plus(Duration.ofMinutes(minutes)).toString());
    if (body.has("timezone")) {
      checkZone(body.text("timezone", 1, 64));
    }
    if (body.has("title")) {
      segment.put("title", body.text("title", 0, 140));
    }
    if (body.has("category_id")) {
      String id = Categories.checked(body.text("category_id", 1, 64));
      segment.set("category", JsonObject.of("id", id).and("name", Categories.name(id)));
    }
    if (body.has("is_canceled")) {
      segment.set(
          "canceled_until",
          body.json().path("is_canceled").asBoolean()
              ? segment.path("end_time")
              : segment.nullNode());
    }
    channel.segments.put(segment.path("id").asText(), segment);
    return Wire.json(200, JsonObject.of("data", schedule(channel, List.of(segment))));
  }

  private static ObjectNode schedule(Account channel, @Nullable Object segments) {
    return JsonObject.of("segments", segments)
        .and("broadcaster", channel.user())
        .and("vacation", channel.vacation);
  }

  private static void checkZone(String name) {
    Rejection.unless(ZoneId.getAvailableZoneIds().contains(name), "timezone is invalid");
  }

  private static Instant time(JsonNode json, String field) {
    return Exchange.time(json.path(field).asText());
  }
}
