package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.AccessPolicy;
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
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.VerifiedEvent;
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
  private final ChannelBatchFactory batches;
  private final PlatformSignalHandler signals;
  private final Dispatcher dispatcher;
  private final EffectQueue effects;
  private final Parking parking;
  private final AccessPolicy accessPolicy;
  private final IgnoredEvents ignoredEvents;
  private final Clock clock;
  private final Log log;
  private final Map<ChannelId, Optional<ChannelBatch>> openBatches = new HashMap<>();
  private final Map<String, Step> readAhead = new HashMap<>();
  private final List<IgnoredEvents.Reason> ignored = new ArrayList<>();

  /** What a message calls for. Working that out has no effect. */
  private sealed interface Step {}

  private record Dispatch(DispatchContext context, Envelope envelope) implements Step {}

  private record OwnLine() implements Step {}

  /** Anything that is not for the handlers. */
  private record Other(Runnable action) implements Step {}

  public Processor(
      Platforms platforms,
      ChannelBatchFactory batches,
      PlatformSignalHandler signals,
      Dispatcher dispatcher,
      EffectQueue effects,
      Parking parking,
      AccessPolicy accessPolicy,
      IgnoredEvents ignoredEvents,
      Clock clock,
      Log log) {
    this.platforms = platforms;
    this.batches = batches;
    this.signals = signals;
    this.dispatcher = dispatcher;
    this.effects = effects;
    this.parking = parking;
    this.accessPolicy = accessPolicy;
    this.ignoredEvents = ignoredEvents;
    this.clock = clock;
    this.log = log;
  }

  @Override
  public void begin(List<Received> messages) {
    lookAhead(
        messages,
        messages.size() >= FifoQueue.BATCH
            ? ChannelBatchFactory.Load.FULL_BATCH_OF_CHAT
            : ChannelBatchFactory.Load.CHAT);
    List<ChannelReads> assumed =
        ownedBatches().stream().map(ChannelBatch::reads).filter(ChannelReads::isAssumed).toList();
    if (!assumed.stream().allMatch(ChannelReads::confirm)) {
      List<ChannelBatch> stale = ownedBatches();
      openBatches.clear();
      readAhead.clear();
      end(stale);
      lookAhead(messages, ChannelBatchFactory.Load.CHAT);
    } else if (!assumed.isEmpty()) {
      readAhead.replaceAll((id, step) -> step instanceof Dispatch next ? unlessOwn(next) : step);
    }
  }

  /** Goes as far as the events are new and ordinary. A signal may end the channel. */
  private void lookAhead(List<Received> messages, ChannelBatchFactory.Load ifChat) {
    List<DispatchContext> fresh = new ArrayList<>();
    for (Received message : messages) {
      Step step = read(message, ifChat);
      readAhead.put(message.id(), step);
      if (step instanceof Other) {
        break;
      }
      if (step instanceof Dispatch next
          && !next.context().redelivered()
          && next.context().replay() == null) {
        fresh.add(next.context());
      }
    }
    dispatcher.prepare(fresh);
  }

  @Override
  public Progress take(Received message) {
    Step step =
        Optional.ofNullable(readAhead.get(message.id()))
            .orElseGet(() -> read(message, ChannelBatchFactory.Load.CHAT));
    if (step instanceof Other other) {
      other.action().run();
    }
    return step instanceof Dispatch next
        ? dispatch(next.context(), next.envelope())
        : Progress.DONE;
  }

  @Override
  public void commit() {
    end(ownedBatches());
    ignoredEvents.add(ignored);
  }

  /** A channel that is not ours has no batch. */
  private List<ChannelBatch> ownedBatches() {
    return openBatches.values().stream().flatMap(Optional::stream).toList();
  }

  private void end(List<ChannelBatch> open) {
    try {
      open.forEach(ChannelBatch::end);
    } finally {
      dispatcher.releaseClaims();
    }
  }

  @Override
  public void outOfTime() {
    dispatcher.outOfTime();
  }

  private Step read(Received message, ChannelBatchFactory.Load ifChat) {
    Envelope envelope;
    VerifiedEvent notice;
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
    Optional<EventCatalog.Signal> signal =
        envelope.pulse() == null ? signals.in(notice) : Optional.empty();
    if (id == null) {
      return new Other(() -> withoutChannel(envelope, signal.isPresent(), eventLog));
    }
    if (signal.isPresent()) {
      return new Other(
          () -> {
            openBatches.getOrDefault(id, Optional.empty()).ifPresent(ChannelBatch::end);
            openBatches.remove(id);
            signals.actOn(signal.get(), notice, id, eventLog);
          });
    }
    boolean chat =
        platforms.catalog(id.platform()).topics(ChatMessage.class).contains(notice.topic());
    Optional<ChannelBatch> channelBatch =
        openBatches.computeIfAbsent(
            id, channel -> batches.open(channel, chat ? ifChat : ChannelBatchFactory.Load.NO_CHAT));
    if (channelBatch.isEmpty()) {
      return new Other(() -> eventLog.info("no effect: the channel is not ours"));
    }
    if (accessPolicy.denies(channelBatch.get().channel())) {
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
            new DispatchContext(
                event,
                channelBatch.get(),
                late,
                envelope.replay(),
                message.receives() > 1,
                eventLog),
            envelope));
  }

  private static Step unlessOwn(Dispatch step) {
    DispatchContext context = step.context();
    return context.event() instanceof ChatMessage line
            && context.channelBatch().reads().saidByTheBot(line)
        ? new OwnLine()
        : step;
  }

  private Progress dispatch(DispatchContext context, Envelope envelope) {
    if (context.late()) {
      context.log().info("the chat line is old: moderated, but not answered");
    }
    Dispatcher.Result result = dispatcher.dispatch(context);
    if (!result.gaveUp().isEmpty()) {
      parking.park(envelope, String.join("; ", result.gaveUp()), context.log());
    }
    if (result.progress() instanceof Progress.Done && envelope.replay() == null) {
      if (context.event() instanceof ChatMessage line && !result.stopped()) {
        context.channelBatch().relay(line, context.log());
      }
      context.channelBatch().count(context.event());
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
    VerifiedEvent notice = envelope.notice();
    return keyId != null
        && platforms
            .signingKey(notice.platform())
            .filter(key -> key.distrusts(keyId, notice.sentAt()))
            .isPresent();
  }

  /** Only a type that should have named a channel is a fault. */
  private void withoutChannel(Envelope envelope, boolean signal, Log eventLog) {
    VerifiedEvent notice = envelope.opened();
    if (signal) {
      eventLog.warn("the platform ended a subscription of the app's own; the reconciler fixes it");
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

  private Event decode(Envelope envelope, VerifiedEvent notice, ChannelId channel) {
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
