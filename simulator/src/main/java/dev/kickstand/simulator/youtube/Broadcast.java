package dev.kickstand.simulator.youtube;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Rejection;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One simulated live stream and its chat. */
public final class Broadcast {
  private static final int BACKLOG = 75;
  private static final Duration LEAST_WAIT = Duration.ofSeconds(1);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSxxx").withZone(ZoneOffset.UTC);

  private final String videoId = Ids.random().substring(0, 11);
  private final String channelId;
  private final Clock clock;
  private final Instant startedAt;
  private final List<ObjectNode> items = new ArrayList<>();
  private Instant nextPoll = Instant.EPOCH;
  private @Nullable Instant endedAt;
  private @Nullable Instant droppedOutAt;
  private int tokenGeneration;
  private boolean closed;
  private volatile boolean amongUploads = true;

  Broadcast(String channelId, Clock clock) {
    this.channelId = channelId;
    this.clock = clock;
    this.startedAt = clock.instant();
  }

  public String videoId() {
    return videoId;
  }

  public String channelId() {
    return channelId;
  }

  public synchronized void say(String author, String text) {
    add("textMessageEvent", author)
        .put("displayMessage", text)
        .putObject("textMessageDetails")
        .put("messageText", text);
  }

  public synchronized void superChat(String author, String amount, String comment) {
    add("superChatEvent", author)
        .putObject("superChatDetails")
        .put("amountDisplayString", amount)
        .put("userComment", comment);
  }

  /** An item of another type, such as {@code newSponsorEvent}. */
  public synchronized void announce(String type, String author) {
    add(type, author).put("displayMessage", type);
  }

  /** Ends the stream. Its last page can still be read, once. */
  public synchronized void end() {
    add("chatEndedEvent", "");
    endedAt = clock.instant();
  }

  /** The video stops, and pages say so with offlineAt, while the chat goes on. */
  public synchronized void dropOut() {
    droppedOutAt = clock.instant();
  }

  /** The page tokens that were handed out so far are refused. */
  public synchronized void expireTokens() {
    tokenGeneration++;
  }

  /** Leaves the stream out of its channel's uploads, so that only a search finds it. */
  public void hideFromUploads() {
    amongUploads = false;
  }

  boolean amongUploads() {
    return amongUploads;
  }

  String chatId() {
    return "chat-" + videoId;
  }

  synchronized boolean isLive() {
    return endedAt == null;
  }

  synchronized ObjectNode video() {
    ObjectNode video = Json.OWN.object().put("id", videoId);
    ObjectNode details =
        video.putObject("liveStreamingDetails").put("actualStartTime", startedAt.toString());
    if (endedAt == null) {
      details.put("activeLiveChatId", chatId());
    } else {
      details.put("actualEndTime", endedAt.toString());
    }
    return video;
  }

  synchronized ObjectNode page(Optional<String> token, int most) {
    Rejection.unless(!closed, 403, "liveChatEnded");
    Rejection.unless(!clock.instant().isBefore(nextPoll), 403, "rateLimitExceeded");
    nextPoll = clock.instant().plus(LEAST_WAIT);
    int from = token.map(this::position).orElse(Math.max(0, items.size() - BACKLOG));
    int to = Math.min(items.size(), from + most);
    ObjectNode page =
        Json.OWN
            .object()
            .put("nextPageToken", tokenPrefix() + to)
            .put("pollingIntervalMillis", LEAST_WAIT.toMillis());
    page.putArray("items").addAll(items.subList(from, to));
    if (droppedOutAt != null) {
      page.put("offlineAt", droppedOutAt.toString());
    }
    if (endedAt != null && to == items.size()) {
      closed = true;
      page.put("offlineAt", endedAt.toString());
    }
    return page;
  }

  private String tokenPrefix() {
    return videoId + "." + tokenGeneration + ".";
  }

  private int position(String token) {
    Rejection.unless(
        token.matches(Pattern.quote(tokenPrefix()) + "\\d{1,9}"), 400, "pageTokenInvalid");
    int position = Integer.parseInt(token.substring(tokenPrefix().length()));
    Rejection.unless(position <= items.size(), 400, "pageTokenInvalid");
    return position;
  }

  /** Returns the new item's snippet. */
  private ObjectNode add(String type, String author) {
    ObjectNode item = Json.OWN.object().put("id", "LCC." + Ids.shortRandom());
    item.putObject("authorDetails")
        .put("channelId", YouTubeSimulator.channelId(author))
        .put("displayName", "@" + author);
    items.add(item);
    return item.putObject("snippet")
        .put("type", type)
        .put("liveChatId", chatId())
        .put("publishedAt", TIME.format(clock.instant()));
  }
}
