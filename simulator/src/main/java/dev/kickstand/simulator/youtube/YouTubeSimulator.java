package dev.kickstand.simulator.youtube;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Faults;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.server.LoopbackServer;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** YouTube on loopback. It checks the key and the parameters, and charges quota as Google does. */
public final class YouTubeSimulator implements AutoCloseable {
  public static final String KEY = "simulated-youtube-key";

  private static final String BASE = "/youtube/v3/";
  private static final int DAILY_UNITS = 10_000;
  private static final int DAILY_SEARCHES = 100;
  private static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");

  private final Clock clock;
  private final Faults faults = new Faults();
  private final Set<String> channels = ConcurrentHashMap.newKeySet();
  private final List<Broadcast> broadcasts = new CopyOnWriteArrayList<>();
  private final Map<LocalDate, Integer> units = new ConcurrentHashMap<>();
  private final Map<LocalDate, Integer> searches = new ConcurrentHashMap<>();
  private final LoopbackServer server;

  public YouTubeSimulator(Clock clock) {
    this.clock = clock;
    server =
        new LoopbackServer(0, request -> faults.faultFor(request).answer(() -> answer(request)));
  }

  /** The operator settings that point a stack here. */
  public Map<String, String> settings() {
    return Map.of("YOUTUBE_API_KEY", KEY, "YOUTUBE_API_URL", server.origin().toString());
  }

  public Faults faults() {
    return faults;
  }

  /** The id of the channel with this handle, which is created on first use. */
  public String channel(String handle) {
    channels.add(channelId(handle));
    return channelId(handle);
  }

  /** The stream that a channel has on air, which is started if there is none. */
  public synchronized Broadcast live(String handle) {
    return of(channel(handle))
        .filter(Broadcast::isLive)
        .findFirst()
        .orElseGet(() -> startAnother(handle));
  }

  /** Starts a stream, beside any that the channel has on air. */
  public synchronized Broadcast startAnother(String handle) {
    broadcasts.add(0, new Broadcast(channel(handle), clock));
    return broadcasts.get(0);
  }

  public int unitsUsedToday() {
    return units.getOrDefault(today(), 0);
  }

  /** Uses up the day's quota, as another program with the same key would. */
  public void exhaustQuota() {
    units.put(today(), DAILY_UNITS);
  }

  @Override
  public void close() {
    server.close();
  }

  static String channelId(String handle) {
    return "UC"
        + Ids.sha256(handle.replaceFirst("^@", "").toLowerCase(Locale.ROOT)).substring(0, 22);
  }

  private WebResponse answer(LoopbackServer.Request request) {
    try {
      Params query = request.query();
      Rejection.unless(
          request.method().equals("GET") && request.path().startsWith(BASE), 404, "notFound");
      Rejection.unless(query.first("key").filter(KEY::equals).isPresent(), 400, "badRequest");
      String method = request.path().substring(BASE.length());
      charge(method);
      required(query, "part");
      return WebResponse.of(200, "application/json", Json.OWN.write(route(method, query)));
    } catch (Rejection rejection) {
      return rejection.response(GoogleError::of);
    }
  }

  private ObjectNode route(String method, Params query) {
    return switch (method) {
      case "channels" ->
          list(
              Stream.of(
                      query
                          .first("forHandle")
                          .map(YouTubeSimulator::channelId)
                          .orElseGet(() -> required(query, "id")))
                  .filter(channels::contains)
                  .map(YouTubeSimulator::channelItem));
      case "playlistItems" -> uploads("UC" + required(query, "playlistId").replaceFirst("^UU", ""));
      case "videos" ->
          list(
              broadcasts.stream()
                  .filter(
                      each -> List.of(required(query, "id").split(",")).contains(each.videoId()))
                  .map(Broadcast::video));
      case "search" ->
          list(
              of(required(query, "channelId"))
                  .filter(Broadcast::isLive)
                  .map(each -> pointer("id", each)));
      case "liveChat/messages" -> messages(query);
      default -> throw new Rejection(404, "notFound");
    };
  }

  private ObjectNode uploads(String channel) {
    Rejection.unless(of(channel).anyMatch(Broadcast::amongUploads), 404, "playlistNotFound");
    return list(
        of(channel).filter(Broadcast::amongUploads).map(each -> pointer("contentDetails", each)));
  }

  private ObjectNode messages(Params query) {
    String chat = required(query, "liveChatId");
    String most = query.first("maxResults").orElse("500");
    Rejection.unless(most.matches("[2-9]\\d\\d|1\\d{3}|2000"), 400, "invalidValue");
    return broadcasts.stream()
        .filter(each -> each.chatId().equals(chat))
        .findFirst()
        .orElseThrow(() -> new Rejection(404, "liveChatNotFound"))
        .page(query.first("pageToken"), Integer.parseInt(most));
  }

  private void charge(String method) {
    boolean allowed =
        method.equals("search")
            ? searches.merge(today(), 1, Integer::sum) <= DAILY_SEARCHES
            : units.merge(today(), method.equals("liveChat/messages") ? 5 : 1, Integer::sum)
                <= DAILY_UNITS;
    Rejection.unless(allowed, 403, "quotaExceeded");
  }

  private Stream<Broadcast> of(String channel) {
    return broadcasts.stream().filter(each -> each.channelId().equals(channel));
  }

  private LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), PACIFIC);
  }

  private static String required(Params query, String name) {
    return query.first(name).orElseThrow(() -> new Rejection(400, "missingRequiredParameter"));
  }

  private static ObjectNode channelItem(String id) {
    ObjectNode item = Json.OWN.object().put("id", id);
    item.putObject("contentDetails")
        .putObject("relatedPlaylists")
        .put("uploads", "UU" + id.substring(2));
    return item;
  }

  private static ObjectNode pointer(String field, Broadcast to) {
    ObjectNode item = Json.OWN.object();
    item.putObject(field).put("videoId", to.videoId());
    return item;
  }

  /** An empty list has no {@code items} at all, as YouTube's can. */
  private static ObjectNode list(Stream<ObjectNode> items) {
    ObjectNode list = Json.OWN.object();
    items.forEach(item -> list.withArrayProperty("items").add(item));
    return list;
  }
}
