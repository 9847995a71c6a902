package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Bookmarks in a stream's recording. */
public final class TwitchMarkers {
  public static final int MAX_DESCRIPTION = 140;

  private static final String PATH = "/streams/markers";

  private final Helix helix;

  TwitchMarkers(Helix helix) {
    this.helix = helix;
  }

  /**
   * Marks this moment. Needs {@code channel:manage:broadcast}. Twitch answers 404 if the channel is
   * offline or keeps no recordings.
   *
   * @param description may be empty
   */
  public Marker create(String broadcasterId, String description) {
    ObjectNode marker =
        Json.WIRE.object().put("user_id", Fields.id("the broadcaster's id", broadcasterId));
    if (!description.isBlank()) {
      marker.put("description", Fields.text("the description", description, MAX_DESCRIPTION));
    }
    return helix.first(helix.call("POST", PATH, Params.NONE).json(marker), Marker.class);
  }

  /** Those of the latest recording. Needs {@code user:read:broadcast}, or the scope to create. */
  public Stream<Video> ofLatestVideo(String broadcasterId) {
    return list(Params.of("user_id", Fields.id("the broadcaster's id", broadcasterId)));
  }

  public Stream<Video> ofVideo(String videoId) {
    return list(Params.of("video_id", Fields.id("the video's id", videoId)));
  }

  private Stream<Video> list(Params query) {
    return helix.paged(
        PATH,
        query.and("first", 100),
        json ->
            Json.data(json)
                .valueStream()
                .flatMap(user -> Json.WIRE.readList(user.path("videos"), Video.class).stream())
                .toList());
  }

  /** Some of a recording's markers. A recording comes once for each person who marked it. */
  public record Video(String videoId, List<Marker> markers) {}

  /** A marker. A new one has no address yet. */
  public record Marker(
      String id,
      Instant createdAt,
      String description,
      long positionSeconds,
      @JsonAlias("URL") String url) {}
}
