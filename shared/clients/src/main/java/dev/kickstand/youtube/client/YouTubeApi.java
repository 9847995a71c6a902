package dev.kickstand.youtube.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The five calls of the Data API that reading a public chat takes. Google's own client would bring
 * its HTTP and JSON libraries into the function for them.
 */
public record YouTubeApi(Transport transport, Project project) {
  public static final int POLL_UNITS = 5;

  private static final int LARGEST_PAGE = 2000;
  private static final int RECENT_UPLOADS = 15;

  /** The Google Cloud project whose key the calls carry, and whose quota they spend. */
  public interface Project {
    URI origin();

    String key();

    Clock clock();

    /** Searches have an allowance of their own. */
    void charge(int units, int searches);
  }

  /** A channel, and the playlist in which its streams appear. */
  public record Channel(String id, String uploads) {}

  /** A video that is live, and its chat. */
  public record Live(String videoId, String chatId) {}

  /** Takes a handle with its {@code @}, or a channel's id. */
  public Optional<Channel> channel(String name) {
    Params query =
        Params.of("part", "id,contentDetails").and(name.startsWith("@") ? "forHandle" : "id", name);
    return items(get("channels", query, 1))
        .map(
            item ->
                new Channel(
                    item.path("id").asText(),
                    item.at("/contentDetails/relatedPlaylists/uploads").asText()))
        .findFirst();
  }

  public List<String> recentUploads(String playlistId) {
    Params query =
        Params.of("part", "contentDetails")
            .and("playlistId", playlistId)
            .and("maxResults", RECENT_UPLOADS);
    return items(get("playlistItems", query, 1))
        .map(item -> item.at("/contentDetails/videoId").asText())
        .toList();
  }

  public List<String> searchLive(String channelId) {
    project.charge(0, 1);
    Params query =
        Params.of("part", "snippet")
            .and("channelId", channelId)
            .and("eventType", "live")
            .and("type", "video");
    return items(get("search", query, 1)).map(item -> item.at("/id/videoId").asText()).toList();
  }

  /** Those of the videos that are live. One that is only scheduled can have a chat already. */
  public List<Live> liveAmong(List<String> videoIds) {
    if (videoIds.isEmpty()) {
      return List.of();
    }
    Params query = Params.of("part", "liveStreamingDetails").and("id", String.join(",", videoIds));
    return items(get("videos", query, 1)).flatMap(video -> live(video).stream()).toList();
  }

  public ChatPage poll(String chatId, @Nullable String pageToken) {
    Params query =
        Params.of("part", "id,snippet,authorDetails")
            .and("liveChatId", chatId)
            .and("maxResults", LARGEST_PAGE)
            .and("pageToken", pageToken);
    return get("liveChat/messages", query, POLL_UNITS)
        .read(page -> ChatPage.read(page, project.clock().instant()));
  }

  /** Counted before it is made, and never repeated: a call that fails is charged too. */
  private Reply get(String path, Params query, int units) {

    URI uri = query.and("key", project.key()).at(project.origin(), "/youtube/v3/" + path);
    project.charge(units, 0);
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
