package dev.kickstand.dashboard.overlay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.bot.overlay.GoalProgress;
import dev.kickstand.bot.overlay.OverlaySettings;
import dev.kickstand.bot.overlay.Playback;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.Settings;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.overlay.OverlayMessage;
import dev.kickstand.overlay.Overlays;
import dev.kickstand.overlay.RecentAlerts;
import dev.kickstand.web.WebRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Admits a page's socket, and answers its hello with all that it may have missed. */
public record OverlaySocket(
    Overlays overlays,
    RecentAlerts recent,
    Function<ChannelRecord, Settings> settings,
    Function<ChannelId, Memory> memory) {
  private static final Duration AT_FIRST = Duration.ofMinutes(10);

  /** A page says hello each minute, so this makes up for a message that was lost on the way. */
  private static final Duration LATER = Duration.ofMinutes(2);

  /** Of each kind, so that a flood of follows cannot push out a tip. */
  private static final int MOST_OF_A_KIND = 100;

  public WebResponse connect(WebRequest request) {
    return WebResponse.text(
        overlays.openedBy(request.queryText("key")).isPresent() ? 200 : 403, "");
  }

  public WebResponse hello(WebRequest request) {
    JsonNode hello = Json.OWN.treeOrMissing(new String(request.body(), UTF_8));
    Optional<Overlay.View> view =
        Stream.of(Overlay.View.values())
            .filter(each -> each.name().equalsIgnoreCase(hello.path("view").asText()))
            .findFirst();
    Optional<ChannelRecord> owner =
        view.flatMap(known -> overlays.openedBy(hello.path("key").asText()));
    if (owner.isEmpty()) {
      return WebResponse.text(403, "");
    }
    String connection = request.pathValues().getOrDefault("connection", "");
    List<ChannelRecord> heard = overlays.listen(owner.get(), view.orElseThrow(), connection);
    List<OverlayMessage> answer =
        new ArrayList<>(
            List.of(OverlayMessage.of(view.get(), Ids.shortRandom(), Map.of("type", "ready"))));
    switch (view.get()) {
      case ALERTS ->
          answer.addAll(alerts(heard, hello.path("first").asBoolean() ? AT_FIRST : LATER));
      case GOAL -> answer.add(goal(owner.get().id(), settings.apply(owner.get())));
      case CHAT -> {}
    }
    overlays.answer(owner.get().id(), connection, answer);
    return WebResponse.text(200, "");
  }

  OverlayMessage goal(ChannelId channel, Settings its) {
    OverlaySettings.Goal goal = its.get(OverlaySettings.SETTING).goal();
    return OverlayMessage.of(
        Overlay.View.GOAL,
        Ids.shortRandom(),
        GoalProgress.in(memory.apply(channel), goal).toMessage(goal));
  }

  private List<OverlayMessage> alerts(List<ChannelRecord> heard, Duration time) {
    List<OverlayMessage> missed = new ArrayList<>();
    Map<String, Integer> kinds = new HashMap<>();
    heard.stream()
        .flatMap(channel -> recent.within(time, channel.id()).stream())
        .sorted(Comparator.comparing(RecentAlerts.Entry::at))
        .map(RecentAlerts.Entry::alert)
        .filter(
            alert -> kinds.merge(alert.path("kind").asText(), 1, Integer::sum) <= MOST_OF_A_KIND)
        .forEach(
            alert -> missed.add(new OverlayMessage(Overlay.View.ALERTS, Json.OWN.write(alert))));
    Stream<OverlayMessage> playback =
        heard.stream()
            .map(
                channel ->
                    OverlayMessage.of(
                        Overlay.View.ALERTS,
                        Ids.shortRandom(),
                        Playback.in(memory.apply(channel.id())).toMessage()));
    return Stream.concat(playback, missed.stream()).toList();
  }
}
