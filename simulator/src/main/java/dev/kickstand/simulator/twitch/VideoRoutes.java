package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Recordings, and the markers and clips that are made of a stream. */
final class VideoRoutes {
  private VideoRoutes() {}

  static void addTo(Host host) {
    host.route("GET", "/videos", VideoRoutes::videos);
    host.route("DELETE", "/videos", VideoRoutes::delete);
    host.route("POST", "/streams/markers", VideoRoutes::mark);
    host.route("GET", "/streams/markers", VideoRoutes::markers);
    host.route("POST", "/clips", VideoRoutes::clip);
    host.route("GET", "/clips", VideoRoutes::clips);
  }

  /** A stream's recording, which here has the stream's id. */
  static ObjectNode recording(Account channel, Instant start) {
    return JsonObject.of("id", channel.streamId)
        .and("stream_id", channel.streamId)
        .and("user", channel.user())
        .and("title", channel.title)
        .and("description", "")
        .and("created_at", start)
        .and("published_at", start)
        .and("url", "")
        .and("thumbnail_url", "")
        .and("viewable", "public")
        .and("view_count", 0)
        .and("language", "en")
        .and("type", "archive")
        .and("duration", "1h3m21s")
        .and("muted_segments", null);
  }

  private static WebResponse videos(Exchange exchange) {
    String kind = exchange.optional("type").orElse("all");
    List<ObjectNode> videos =
        owned(exchange, "user_id", account -> account.videos)
            .filter(video -> kind.equals("all") || kind.equals(video.path("type").asText()))
            .toList();
    return Wire.json(200, exchange.page(videos, 100));
  }

  private static WebResponse delete(Exchange exchange) {
    Account owner = exchange.user("channel:manage:videos");
    List<String> ids = exchange.values("id", 5);
    Rejection.unless(!ids.isEmpty(), "id is required");
    List<String> deleted = ids.stream().filter(owner.videos::containsKey).toList();
    deleted.forEach(owner.videos::remove);
    return Wire.list(deleted);
  }

  private static WebResponse mark(Exchange exchange) {
    Body body = exchange.body();
    Account channel = exchange.self(body.text("user_id", 1, 64), "channel:manage:broadcast");
    ObjectNode marker =
        JsonObject.of("id", Wire.newId())
            .and("created_at", exchange.now())
            .and("description", body.has("description") ? body.text("description", 0, 140) : "")
            .and("position_seconds", secondsLive(channel, exchange));
    channel
        .markersByVideo
        .computeIfAbsent(channel.streamId, id -> new ArrayList<>())
        .add(marker.deepCopy().put("URL", "https://twitch.invalid/highlighter"));
    return Wire.one(marker);
  }

  private static WebResponse markers(Exchange exchange) {
    Account owner = exchange.user("user:read:broadcast", "channel:manage:broadcast");
    String video =
        exchange
            .optional("video_id")
            .orElseGet(() -> exchange.self(exchange.required("user_id")).streamId);
    Rejection.unless(owner.videos.containsKey(video), 404, "there is no such video");
    ObjectNode page = exchange.page(owner.markersByVideo.getOrDefault(video, List.of()), 100);
    ObjectNode user =
        JsonObject.of("user", owner.user())
            .and(
                "videos",
                List.of(JsonObject.of("video_id", video).and("markers", page.path("data"))));
    return Wire.json(200, page.set("data", Json.WIRE.toTree(List.of(user))));
  }

  private static WebResponse clip(Exchange exchange) {
    Account creator = exchange.user("clips:edit");
    Account channel = exchange.channel();
    long offset = secondsLive(channel, exchange);
    String id = "SimulatedClip-" + Ids.shortRandom();
    String url = "https://clips.twitch.tv/" + id;
    channel.clips.put(
        id,
        JsonObject.of("id", id)
            .and("url", url)
            .and("embed_url", "")
            .and("broadcaster_id", channel.id)
            .and("broadcaster_name", channel.name)
            .and("creator_id", creator.id)
            .and("creator_name", creator.name)
            .and("video_id", channel.streamId)
            .and("game_id", channel.categoryId)
            .and("language", "en")
            .and("title", exchange.optional("title").orElse(channel.title))
            .and("view_count", 0)
            .and("created_at", exchange.now())
            .and("thumbnail_url", "")
            .and("duration", (double) exchange.count("duration", 30, 60))
            .and("vod_offset", offset)
            .and("is_featured", false));
    return Wire.json(
        202,
        JsonObject.of("data", List.of(JsonObject.of("id", id).and("edit_url", url + "/edit"))));
  }

  private static WebResponse clips(Exchange exchange) {
    Instant from = exchange.optional("started_at").map(Exchange::time).orElse(Instant.MIN);
    Instant until = exchange.optional("ended_at").map(Exchange::time).orElse(Instant.MAX);
    List<ObjectNode> clips =
        owned(exchange, "broadcaster_id", account -> account.clips)
            .filter(
                clip ->
                    exchange
                        .optional("is_featured")
                        .map(clip.path("is_featured").asText()::equals)
                        .orElse(true))
            .filter(
                clip -> {
                  Instant made = Exchange.time(clip.path("created_at").asText());
                  return !made.isBefore(from) && made.isBefore(until);
                })
            .toList();
    return Wire.json(200, exchange.page(clips, 100));
  }

  /** Those that the request asks for by id, by owner or by the owner's category. */
  private static Stream<ObjectNode> owned(
      Exchange exchange, String ownerField, Function<Account, Map<String, ObjectNode>> collection) {
    List<String> ids = exchange.values("id", 100);
    Optional<String> owner = exchange.optional(ownerField);
    Optional<String> game = exchange.optional("game_id");
    Rejection.unless(
        Stream.of(!ids.isEmpty(), owner.isPresent(), game.isPresent())
                .filter(given -> given)
                .count()
            == 1,
        "exactly one of id, " + ownerField + " and game_id is required");
    return exchange.state().accounts.values().stream()
        .filter(
            account ->
                owner.map(account.id::equals).orElse(true)
                    && game.map(account.categoryId::equals).orElse(true))
        .flatMap(account -> collection.apply(account).values().stream())
        .filter(item -> ids.isEmpty() || ids.contains(item.path("id").asText()));
  }

  private static long secondsLive(Account channel, Exchange exchange) {
    Instant start = Rejection.unlessFound(channel.liveSince, 404, "the channel is not live");
    return Duration.between(start, exchange.now()).toSeconds();
  }
}
