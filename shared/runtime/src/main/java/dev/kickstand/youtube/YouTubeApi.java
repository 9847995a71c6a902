package dev.kickstand.youtube;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.relay.RelaySource;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The five calls of the Data API that reading a public chat takes. Google's own client would bring
 * its HTTP and JSON libraries into the function for them.
 */
public record YouTubeApi(Transport transport, SourceStateStore states) {
  static final int POLL_UNITS = 5;

  private static final int LARGEST_PAGE = 2000;
  private static final int RECENT_UPLOADS = 15;

  /** A video that is live, and its chat. */
  record Live(String videoId, String chatId) {}

  Optional<SourceState.Owner> channel(RelaySource.YouTube source) {
    Params query =
        Params.of("part", "id,contentDetails")
            .and(source.isHandle() ? "forHandle" : "id", source.name());
    return items(get("channels", query, 1))
        .map(
            item ->
                new SourceState.Owner(
                    item.path("id").asText(),
                    item.at("/contentDetails/relatedPlaylists/uploads").asText(),
                    List.of(),
                    Instant.EPOCH))
        .findFirst();
  }

  List<String> recentUploads(SourceState.Owner channel) {
    Params query =
        Params.of("part", "contentDetails")
            .and("playlistId", channel.uploads())
            .and("maxResults", RECENT_UPLOADS);
    return items(get("playlistItems", query, 1))
        .map(item -> item.at("/contentDetails/videoId").asText())
        .toList();
  }

  List<String> searchLive(SourceState.Owner channel) {
    states.change(quota -> quota.plus(0, 1));
    Params query =
        Params.of("part", "snippet")
            .and("channelId", channel.id())
            .and("eventType", "live")
            .and("type", "video");
    return items(get("search", query, 1)).map(item -> item.at("/id/videoId").asText()).toList();
  }

  /** Those of the videos that are live. One that is only scheduled can have a chat already. */
  List<Live> liveAmong(List<String> videoIds) {
    if (videoIds.isEmpty()) {
      return List.of();
    }
    Params query = Params.of("part", "liveStreamingDetails").and("id", String.join(",", videoIds));
    return items(get("videos", query, 1)).flatMap(video -> live(video).stream()).toList();
  }

  ChatPage poll(SourceState.Reading chat) {
    Params query =
        Params.of("part", "id,snippet,authorDetails")
            .and("liveChatId", chat.chatId())
            .and("maxResults", LARGEST_PAGE)
            .and("pageToken", chat.pageToken());
    return get("liveChat/messages", query, POLL_UNITS)
        .read(page -> ChatPage.read(page, states.clock().instant()));
  }

  /** Counted before it is made, and never repeated: a call that fails is charged too. */
  private Reply get(String path, Params query, int units) {
    YouTubeSettings settings = states.settings();
    URI uri = query.and("key", settings.key()).at(settings.origin(), "/youtube/v3/" + path);
    states.change(quota -> quota.plus(units, 0));
    Reply reply = transport.send(Call.of("GET", uri));
    if (reply.succeeded()) {
      return reply;
    }
    throw reply.status() == 429
            || (reply.status() < 500 && !YouTubeException.reason(reply).isEmpty())
        ? new YouTubeException(reply)
        : reply.failure();
  }

  private static Stream<JsonNode> items(Reply reply) {
    return reply.read(json -> json.path("items")).valueStream();
  }

  private static Optional<Live> live(JsonNode video) {
    JsonNode details = video.path("liveStreamingDetails");
    return Optional.ofNullable(details.path("activeLiveChatId").textValue())
        .filter(
            chat -> details.hasNonNull("actualStartTime") && !details.hasNonNull("actualEndTime"))
        .map(chat -> new Live(video.path("id").asText(), chat));
  }
}
