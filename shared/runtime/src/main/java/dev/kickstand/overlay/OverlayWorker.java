package dev.kickstand.overlay;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.handler.Settings;
import dev.kickstand.json.Json;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import dev.kickstand.store.Format;
import dev.kickstand.work.Workers;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Sends a channel's queued messages to its open pages, all of a batch together. */
public record OverlayWorker(
    Channels channels,
    Function<ChannelRecord, Settings> settings,
    RecentAlerts recent,
    Connections connections,
    Workers workers,
    Clock clock)
    implements GroupWorker {
  /**
   * <a
   * href="https://docs.aws.amazon.com/apigateway/latest/developerguide/apigateway-execution-service-websocket-limits-table.html">A
   * frame holds 32 KB</a>, and the JSON is ASCII.
   */
  private static final int MAX_FRAME = 30_000;

  @Override
  public void begin(List<Received> messages) {
    List<OverlayQueue.Push> pushes =
        messages.stream()
            .map(each -> Json.OWN.read(Format.message(each.body()), OverlayQueue.Push.class))
            .toList();
    ChannelId id = pushes.get(0).channel();
    // Stored before the listeners are read, so a page that opens meanwhile gets it one way or the
    // other.
    recent.add(
        id,
        pushes.stream()
            .filter(push -> push.connection() == null)
            .flatMap(push -> push.messages().stream())
            .toList());
    channels.find(id).map(settings).ifPresent(its -> deliver(pushes, its));
  }

  @Override
  public boolean worksAhead() {
    return true;
  }

  @Override
  public Progress take(Received message) {
    return Progress.DONE;
  }

  private void deliver(List<OverlayQueue.Push> pushes, Settings its) {
    Set<String> gone = ConcurrentHashMap.newKeySet();
    workers.each(
        its.get(OverlayState.SETTING).open(clock.instant()).iterator(),
        listener -> {
          if (!frames(pushes, listener).stream()
              .allMatch(frame -> connections.post(listener.connection(), frame))) {
            gone.add(listener.connection());
          }
        });
    if (!gone.isEmpty()) {
      its.update(
          OverlayState.SETTING, state -> state.without(each -> gone.contains(each.connection())));
    }
  }

  private static List<String> frames(
      List<OverlayQueue.Push> pushes, OverlayState.Listener listener) {
    List<StringJoiner> frames = new ArrayList<>();
    pushes.stream()
        .filter(
            push -> push.connection() == null || push.connection().equals(listener.connection()))
        .flatMap(push -> push.messages().stream())
        .filter(message -> message.view() == listener.view())
        .forEach(
            message -> {
              if (frames.isEmpty()
                  || frames.get(frames.size() - 1).length() + message.json().length() > MAX_FRAME) {
                frames.add(new StringJoiner(",", "[", "]"));
              }
              frames.get(frames.size() - 1).add(message.json());
            });
    return frames.stream().map(StringJoiner::toString).toList();
  }
}
