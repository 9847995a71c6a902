package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.dispatch.DispatchContext;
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
import dev.kickstand.process.Step.Other;
import dev.kickstand.queue.Received;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Works out what each queued message calls for. */
public record MessageReader(
    Platforms platforms,
    OpenBatches batches,
    PlatformSignalHandler signals,
    EffectQueue effects,
    Parking parking,
    AccessPolicy accessPolicy,
    Clock clock,
    Log log) {
  /** Longer than a crashed batch waits to come again, shorter than Kick's known delays. */
  private static final Duration CHAT_IS_OLD = Duration.ofMinutes(4);

  Step read(Received message, ChannelBatchFactory.Load ifChat) {
    Envelope envelope;
    VerifiedEvent verified;
    try {
      envelope = Envelope.parse(message.body());
      verified = envelope.unpackedEvent();
    } catch (MalformedJsonException e) {
      return new Other(() -> parking.parkUnreadable(message, e));
    }
    if (envelope.effects() != null) {
      return new Other(() -> replayEffects(envelope, message));
    }
    ChannelId id = verified.channel();
    Log eventLog =
        log.with("eventId", verified.eventId())
            .with("channel", id)
            .with("type", verified.topic().type());
    if (isSignedWithRetiredKey(envelope)) {
      return new Other(
          () ->
              parking.park(
                  envelope,
                  "it was signed with a signing key that "
                      + verified.platform().title()
                      + " no longer serves",
                  eventLog));
    }
    Optional<EventCatalog.Signal> signal =
        envelope.pulse() == null ? signals.in(verified) : Optional.empty();
    if (id == null) {
      return new Other(() -> withoutChannel(envelope, signal.isPresent(), eventLog));
    }
    if (envelope.asksToResubscribe()) {
      return new Other(() -> signals.resubscribe(id, eventLog));
    }
    if (signal.isPresent()) {
      return new Other(
          () -> {
            batches.end(id);
            signals.actOn(signal.get(), verified, id, eventLog);
          });
    }
    boolean chat =
        platforms.catalog(id.platform()).topics(ChatMessage.class).contains(verified.topic());
    Optional<ChannelBatch> channelBatch =
        batches.open(id, chat ? ifChat : ChannelBatchFactory.Load.NO_CHAT);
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
      event = decode(envelope, verified, id);
    } catch (RuntimeException e) {
      return new Other(
          () ->
              parking.park(
                  envelope, "the body does not fit its type: " + e.getMessage(), eventLog));
    }

    boolean late =
        event instanceof ChatMessage && clock.instant().isAfter(event.at().plus(CHAT_IS_OLD));
    DispatchContext context =
        new DispatchContext(
            event,
            event.id(),
            channelBatch.get().backend(),
            late,
            envelope.replay(),
            message.receives() > 1,
            eventLog);
    return new Step.Dispatch(context, channelBatch.get(), envelope).unlessOwnLine();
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
    VerifiedEvent verified = envelope.notice();
    return keyId != null
        && platforms
            .signingKey(verified.platform())
            .filter(key -> key.distrusts(keyId, verified.sentAt()))
            .isPresent();
  }

  /** Only a type that should have named a channel is a fault. */
  private void withoutChannel(Envelope envelope, boolean signal, Log eventLog) {
    VerifiedEvent verified = envelope.unpackedEvent();
    if (signal) {
      eventLog.warn("the platform ended a subscription of the app's own; the reconciler fixes it");
    } else if (!Json.WIRE.treeOrMissing(verified.body()).isObject()) {
      parking.park(envelope, "the body is not a JSON object", eventLog);
    } else if (platforms
        .catalog(verified.platform())
        .topics(Event.class)
        .contains(verified.topic())) {
      parking.park(envelope, "the body names no channel", eventLog);
    } else {
      ignore(IgnoredEvents.Reason.NO_CHANNEL, eventLog);
    }
  }

  private void ignore(IgnoredEvents.Reason reason, Log eventLog) {
    eventLog.info("no effect: an event " + reason.phrase());
    batches.countIgnored(reason);
  }

  private Event decode(Envelope envelope, VerifiedEvent verified, ChannelId channel) {
    Envelope.TickData pulse = envelope.pulse();
    if (pulse == null) {
      return platforms.catalog(verified.platform()).decode(verified);
    }
    Origin origin =
        new Origin(
            verified.eventId(),
            channel,
            verified.sentAt(),
            verified.topic().type(),
            verified.body());
    return new Tick(origin, pulse.live(), pulse.viewerLines());
  }
}
