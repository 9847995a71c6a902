package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Call;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A channel's schedule. Any token can read it; changes need {@code channel:manage:schedule}. */
public final class TwitchSchedule {
  private static final String PATH = "/schedule";
  private static final String SEGMENT = "/schedule/segment";

  private final Helix helix;

  TwitchSchedule(Helix helix) {
    this.helix = helix;
  }

  /** The streams from this time on. Recurring ones never end, so limit the stream. */
  public Stream<Segment> segments(String broadcasterId, Instant from) {
    Params query = Fields.broadcaster(broadcasterId).and("start_time", Fields.time(from));
    return Page.stream(cursor -> page(query.and("after", cursor)));
  }

  public List<Segment> segmentsByIds(String broadcasterId, Collection<String> ids) {
    return Page.batches(new LinkedHashSet<>(ids), 25).stream()
        .flatMap(
            some -> page(Fields.broadcaster(broadcasterId).andEach("id", some)).items().stream())
        .toList();
  }

  public Optional<Vacation> vacation(String broadcasterId) {
    return unless404(
            () -> read(helix.call("GET", PATH, Fields.broadcaster(broadcasterId).and("first", 1))))
        .flatMap(Listing::timeOff);
  }

  /** Adds one stream, of 30 minutes to 23 hours. Twitch allows it to affiliates and partners. */
  public Segment addOnce(
      String broadcasterId, ZonedDateTime start, Duration length, Changes others) {
    return add(broadcasterId, others.start(start).length(length).with("is_recurring", false));
  }

  /** Adds a stream that comes back every week. */
  public Segment addWeekly(
      String broadcasterId, ZonedDateTime start, Duration length, Changes others) {
    return add(broadcasterId, others.start(start).length(length).with("is_recurring", true));
  }

  /** For a weekly stream, everything but {@link Changes#canceled} applies to every week. */
  public Segment update(String broadcasterId, String segmentId, Changes changes) {
    Limits.positive("the number of changes", changes.values.size());
    return first(
        helix.call("PATCH", SEGMENT, segment(broadcasterId, segmentId)).json(changes.values));
  }

  /** For a weekly stream, this removes every week. */
  public void delete(String broadcasterId, String segmentId) {
    helix.send(helix.call("DELETE", SEGMENT, segment(broadcasterId, segmentId)));
  }

  public void setVacation(String broadcasterId, ZonedDateTime start, Instant end) {
    if (!end.isAfter(start.toInstant())) {
      throw new IllegalArgumentException("a vacation must end after it starts");
    }
    settings(
        Fields.broadcaster(broadcasterId)
            .and("is_vacation_enabled", true)
            .and("vacation_start_time", Fields.time(start.toInstant()))
            .and("vacation_end_time", Fields.time(end))
            .and("timezone", zoneName(start)));
  }

  public void clearVacation(String broadcasterId) {
    settings(Fields.broadcaster(broadcasterId).and("is_vacation_enabled", false));
  }

  private void settings(Params query) {
    helix.send(helix.call("PATCH", "/schedule/settings", query));
  }

  private Segment add(String broadcasterId, Changes segment) {
    if (segment.values.containsKey("is_canceled")) {
      throw new IllegalArgumentException("a stream can be cancelled only once it is scheduled");
    }
    return first(
        helix.call("POST", SEGMENT, Fields.broadcaster(broadcasterId)).json(segment.values));
  }

  private Segment first(Call call) {
    return helix
        .send(call)
        .read(json -> Json.WIRE.read(json.at("/data/segments/0"), Segment.class));
  }

  private Listing read(Call call) {
    return helix.send(call).read(TwitchSchedule::listing);
  }

  /** A channel without a schedule is a 404. */
  private Page<Segment> page(Params query) {
    return unless404(
            () -> helix.page(PATH, query.and("first", 25), json -> listing(json).segments()))
        .orElse(new Page<>(List.of(), null));
  }

  private static Listing listing(JsonNode json) {
    return Json.WIRE.read(Json.data(json), Listing.class);
  }

  private static Params segment(String broadcasterId, String segmentId) {
    return Fields.broadcaster(broadcasterId).and("id", Fields.id("the segment's id", segmentId));
  }

  private static String zoneName(ZonedDateTime time) {
    String name = time.getZone().equals(ZoneOffset.UTC) ? "UTC" : time.getZone().getId();
    if (!ZoneId.getAvailableZoneIds().contains(name)) {
      throw new IllegalArgumentException(
          "Twitch needs a named time zone such as Europe/Oslo, not " + name);
    }
    return name;
  }

  /** Some of a segment's fields, as in {@code Changes.NONE.title("Finale")}. Immutable. */
  public static final class Changes {
    public static final Changes NONE = new Changes(Map.of());

    private final Map<String, Object> values;

    private Changes(Map<String, Object> values) {
      this.values = values;
    }

    public Changes start(ZonedDateTime start) {
      return with("start_time", Fields.time(start.toInstant())).with("timezone", zoneName(start));
    }

    public Changes length(Duration length) {
      return with(
          "duration",
          Long.toString(Limits.range("the length in minutes", length.toMinutes(), 30, 1380)));
    }

    /** Up to 140 characters. */
    public Changes title(String title) {
      return with("title", Fields.text("the title", title, 140));
    }

    public Changes category(String categoryId) {
      return with("category_id", Fields.id("the category's id", categoryId));
    }

    /** Calls off the next time only. */
    public Changes canceled(boolean canceled) {
      return with("is_canceled", canceled);
    }

    private Changes with(String name, Object value) {
      return new Changes(Fields.with(values, name, value));
    }
  }

  /**
   * A scheduled stream.
   *
   * @param canceledUntil null unless it is called off
   */
  public record Segment(
      String id,
      Instant startTime,
      @Nullable Instant endTime,
      String title,
      @Nullable Instant canceledUntil,
      TwitchCategories.@Nullable Category category,
      boolean isRecurring) {}

  /** A time without streams. Twitch still lists the segments that fall into it. */
  public record Vacation(Instant startTime, Instant endTime) {}

  private record Span(@Nullable Instant startTime, @Nullable Instant endTime) {}

  private record Listing(List<Segment> segments, @Nullable Span vacation) {
    Optional<Vacation> timeOff() {
      return vacation == null || vacation.startTime() == null || vacation.endTime() == null
          ? Optional.empty()
          : Optional.of(new Vacation(vacation.startTime(), vacation.endTime()));
    }
  }
}
