package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Tick;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Notice;
import dev.kickstand.platform.Platforms;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Takes one channel's events from a batch, in order. */
public final class Processor implements GroupWorker {
  /** Longer than a crashed batch waits to come again, shorter than Kick's known delays. */
  private static final Duration CHAT_IS_OLD = Duration.ofMinutes(4);

  private final Platforms platforms;
  private final Function<ChannelId, Optional<Visit>> visits;
  private final Signals signals;
  private final Dispatcher dispatcher;
  private final Parking parking;
  private final Clock clock;
  private final Log log;
  private final Map<ChannelId, Optional<Visit>> visited = new HashMap<>();

  /** A channel that is not ours has no visit. */
  public Processor(
      Platforms platforms,
      Function<ChannelId, Optional<Visit>> visits,
      Signals signals,
      Dispatcher dispatcher,
      Parking parking,
      Clock clock,
      Log log) {
    this.platforms = platforms;
    this.visits = visits;
    this.signals = signals;
    this.dispatcher = dispatcher;
    this.parking = parking;
    this.clock = clock;
    this.log = log;
  }

  @Override
  public Progress take(Received message) {
    Envelope envelope;
    Notice notice;
    try {
      envelope = Envelope.parse(message.body());
      notice = envelope.opened();
    } catch (MalformedJsonException e) {
      parking.parkUnreadable(message, Log.describe(e), log);
      return Progress.DONE;
    }
    ChannelId id = notice.channel();
    Log eventLog =
        log.with("eventId", notice.eventId())
            .with("channel", id)
            .with("type", notice.topic().type());
    if (id == null && platforms.catalog(notice.platform()).signal(notice).isPresent()) {
      eventLog.warn("the platform ended a subscription of the app's own; the reconciler mends it");
      return Progress.DONE;
    }
    if (id == null) {
      boolean json = Json.WIRE.treeOrMissing(notice.body()).isObject();
      parking.park(
          envelope, json ? "the body names no channel" : "the body is not a JSON object", eventLog);
      return Progress.DONE;
    }
    if (envelope.pulse() == null && signals.actOn(notice, id, eventLog)) {
      visited.remove(id);
      return Progress.DONE;
    }
    Optional<Visit> visit = visited.computeIfAbsent(id, visits);
    if (visit.isEmpty()) {
      eventLog.info("no effect: the channel is not ours");
      return Progress.DONE;
    }
    Event event;
    try {
      event = decode(envelope, notice, id);
    } catch (RuntimeException e) {
      parking.park(envelope, "the body does not fit its type: " + e.getMessage(), eventLog);
      return Progress.DONE;
    }
    return handle(event, envelope, visit.get(), eventLog);
  }

  @Override
  public void finish() {
    visited.values().forEach(visit -> visit.ifPresent(Visit::end));
  }

  private Progress handle(Event event, Envelope envelope, Visit visit, Log eventLog) {
    if (event instanceof ChatMessage line && visit.saidByTheBot(line)) {
      return Progress.DONE;
    }
    boolean late =
        event instanceof ChatMessage && clock.instant().isAfter(event.at().plus(CHAT_IS_OLD));
    if (late) {
      eventLog.info("the chat line is old: moderated, but not answered");
    }
    Dispatcher.Result result =
        dispatcher.dispatch(
            new Occasion(
                event, visit.channel(), visit.settings(), late, envelope.replay(), eventLog));
    if (!result.gaveUp().isEmpty()) {
      parking.park(envelope, String.join("; ", result.gaveUp()), eventLog);
    }
    if (result.progress() instanceof Progress.Done && envelope.replay() == null) {
      if (event instanceof ChatMessage line && !result.stopped()) {
        visit.relay(line, eventLog);
      }
      visit.count(event);
    }
    return result.progress();
  }

  private Event decode(Envelope envelope, Notice notice, ChannelId channel) {
    Envelope.Pulse pulse = envelope.pulse();
    if (pulse == null) {
      return platforms.catalog(notice.platform()).decode(notice);
    }
    Origin origin =
        new Origin(
            notice.eventId(), channel, notice.sentAt(), notice.topic().type(), notice.body());
    return new Tick(origin, pulse.live(), pulse.viewerLines());
  }
}
