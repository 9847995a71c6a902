package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.Admission;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Tick;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.ingest.IgnoredEvents;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.log.Log;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.Catalog;
import dev.kickstand.platform.Notice;
import dev.kickstand.platform.Platforms;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes one channel's events from a batch, in order, and stores what they lead to together. */
public final class Processor implements GroupWorker {
  /** Longer than a crashed batch waits to come again, shorter than Kick's known delays. */
  private static final Duration CHAT_IS_OLD = Duration.ofMinutes(4);

  private final Platforms platforms;
  private final Visits visits;
  private final Signals signals;
  private final Dispatcher dispatcher;
  private final EffectQueue effects;
  private final Parking parking;
  private final Admission admission;
  private final IgnoredEvents ignoredEvents;
  private final Clock clock;
  private final Log log;
  private final Map<ChannelId, Optional<Visit>> visited = new HashMap<>();
  private final Map<String, Step> readAhead = new HashMap<>();
  private final List<IgnoredEvents.Reason> ignored = new ArrayList<>();

  /** What a message calls for. Working that out has no effect. */
  private sealed interface Step {}

  private record Dispatch(Occasion occasion, Envelope envelope) implements Step {}

  private record OwnLine() implements Step {}

  /** Anything that is not for the handlers. */
  private record Other(Runnable action) implements Step {}

  public Processor(
      Platforms platforms,
      Visits visits,
      Signals signals,
      Dispatcher dispatcher,
      EffectQueue effects,
      Parking parking,
      Admission admission,
      IgnoredEvents ignoredEvents,
      Clock clock,
      Log log) {
    this.platforms = platforms;
    this.visits = visits;
    this.signals = signals;
    this.dispatcher = dispatcher;
    this.effects = effects;
    this.parking = parking;
    this.admission = admission;
    this.ignoredEvents = ignoredEvents;
    this.clock = clock;
    this.log = log;
  }

  @Override
  public void begin(List<Received> messages) {
    lookAhead(
        messages,
        messages.size() >= FifoQueue.BATCH ? Visits.Load.FULL_BATCH_OF_CHAT : Visits.Load.CHAT);
    List<ChannelReads> assumed =
        visited.values().stream()
            .flatMap(Optional::stream)
            .map(Visit::reads)
            .filter(ChannelReads::isAssumed)
            .toList();
    if (!assumed.stream().allMatch(ChannelReads::confirm)) {
      List<Visit> stale = visited.values().stream().flatMap(Optional::stream).toList();
      visited.clear();
      readAhead.clear();
      end(stale);
      lookAhead(messages, Visits.Load.CHAT);
    } else if (!assumed.isEmpty()) {
      readAhead.replaceAll((id, step) -> step instanceof Dispatch next ? unlessOwn(next) : step);
    }
  }

  /** Goes as far as the events are new and ordinary. A signal may end the channel. */
  private void lookAhead(List<Received> messages, Visits.Load ifChat) {
    List<Occasion> fresh = new ArrayList<>();
    for (Received message : messages) {
      Step step = read(message, ifChat);
      readAhead.put(message.id(), step);
      if (step instanceof Other) {
        break;
      }
      if (step instanceof Dispatch next
          && !next.occasion().redelivered()
          && next.occasion().replay() == null) {
        fresh.add(next.occasion());
      }
    }
    dispatcher.prepare(fresh);
  }

  @Override
  public Progress take(Received message) {
    Step step =
        Optional.ofNullable(readAhead.get(message.id()))
            .orElseGet(() -> read(message, Visits.Load.CHAT));
    if (step instanceof Other other) {
      other.action().run();
    }
    return step instanceof Dispatch next
        ? dispatch(next.occasion(), next.envelope())
        : Progress.DONE;
  }

  @Override
  public void commit() {
    end(visited.values().stream().flatMap(Optional::stream).toList());
    ignoredEvents.add(ignored);
  }

  private void end(List<Visit> open) {
    try {
      open.forEach(Visit::end);
    } finally {
      dispatcher.releaseClaims();
    }
  }

  @Override
  public void outOfTime() {
    dispatcher.outOfTime();
  }

  private Step read(Received message, Visits.Load ifChat) {
    Envelope envelope;
    Notice notice;
    try {
      envelope = Envelope.parse(message.body());
      notice = envelope.opened();
    } catch (MalformedJsonException e) {
      return new Other(() -> parking.parkUnreadable(message, e));
    }
    if (envelope.effects() != null) {
      return new Other(() -> replayEffects(envelope, message));
    }
    ChannelId id = notice.channel();
    Log eventLog =
        log.with("eventId", notice.eventId())
            .with("channel", id)
            .with("type", notice.topic().type());
    if (isSignedWithRetiredKey(envelope)) {
      return new Other(
          () ->
              parking.park(
                  envelope,
                  "it was signed with a signing key that "
                      + notice.platform().title()
                      + " no longer serves",
                  eventLog));
    }
    Optional<Catalog.Signal> signal =
        envelope.pulse() == null ? signals.in(notice) : Optional.empty();
    if (id == null) {
      return new Other(() -> withoutChannel(envelope, signal.isPresent(), eventLog));
    }
    if (signal.isPresent()) {
      return new Other(
          () -> {
            visited.getOrDefault(id, Optional.empty()).ifPresent(Visit::end);
            visited.remove(id);
            signals.actOn(signal.get(), notice, id, eventLog);
          });
    }
    boolean chat =
        platforms.catalog(id.platform()).topics(ChatMessage.class).contains(notice.topic());
    Optional<Visit> visit =
        visited.computeIfAbsent(
            id, channel -> visits.open(channel, chat ? ifChat : Visits.Load.NO_CHAT));
    if (visit.isEmpty()) {
      return new Other(() -> eventLog.info("no effect: the channel is not ours"));
    }
    if (admission.denies(visit.get().channel())) {
      return new Other(
          () -> {
            if (envelope.pulse() == null) {
              ignore(IgnoredEvents.Reason.DENIED, eventLog);
            }
          });
    }
    Event event;
    try {
      event = decode(envelope, notice, id);
    } catch (RuntimeException e) {
      return new Other(
          () ->
              parking.park(
                  envelope, "the body does not fit its type: " + e.getMessage(), eventLog));
    }

    boolean late =
        event instanceof ChatMessage && clock.instant().isAfter(event.at().plus(CHAT_IS_OLD));
    return unlessOwn(
        new Dispatch(
            new Occasion(
                event, visit.get(), late, envelope.replay(), message.receives() > 1, eventLog),
            envelope));
  }

  private static Step unlessOwn(Dispatch step) {
    Occasion occasion = step.occasion();
    return occasion.event() instanceof ChatMessage line
            && occasion.visit().reads().saidByTheBot(line)
        ? new OwnLine()
        : step;
  }

  private Progress dispatch(Occasion occasion, Envelope envelope) {
    if (occasion.late()) {
      occasion.log().info("the chat line is old: moderated, but not answered");
    }
    Dispatcher.Result result = dispatcher.dispatch(occasion);
    if (!result.gaveUp().isEmpty()) {
      parking.park(envelope, String.join("; ", result.gaveUp()), occasion.log());
    }
    if (result.progress() instanceof Progress.Done && envelope.replay() == null) {
      if (occasion.event() instanceof ChatMessage line && !result.stopped()) {
        occasion.visit().relay(line, occasion.log());
      }
      occasion.visit().count(occasion.event());
    }
    return result.progress();
  }

  private void replayEffects(Envelope envelope, Received message) {
    try {
      effects.replay(envelope);
    } catch (MalformedJsonException e) {
      parking.parkUnreadable(message, e);
    }
  }

  /** A webhook instance that has met no other key has had no cause to look for a newer one. */
  private boolean isSignedWithRetiredKey(Envelope envelope) {
    String keyId = envelope.keyId();
    Notice notice = envelope.notice();
    return keyId != null
        && platforms
            .signingKey(notice.platform())
            .filter(key -> key.distrusts(keyId, notice.sentAt()))
            .isPresent();
  }

  /** Only a type that should have named a channel is a fault. */
  private void withoutChannel(Envelope envelope, boolean signal, Log eventLog) {
    Notice notice = envelope.opened();
    if (signal) {
      eventLog.warn("the platform ended a subscription of the app's own; the reconciler mends it");
    } else if (!Json.WIRE.treeOrMissing(notice.body()).isObject()) {
      parking.park(envelope, "the body is not a JSON object", eventLog);
    } else if (platforms.catalog(notice.platform()).topics(Event.class).contains(notice.topic())) {
      parking.park(envelope, "the body names no channel", eventLog);
    } else {
      ignore(IgnoredEvents.Reason.NO_CHANNEL, eventLog);
    }
  }

  private void ignore(IgnoredEvents.Reason reason, Log eventLog) {
    eventLog.info("no effect: an event " + reason.phrase());
    ignored.add(reason);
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
