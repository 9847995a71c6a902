package dev.kickstand.effect;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.Outbox;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.parking.Parking;
import dev.kickstand.store.Format;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Tells people what became of an effect: in chat if they asked there, and else only of failures.
 */
public record EffectReports(
    Outbox outbox, Parking parking, History history, Channels channels, Clock clock, Log log) {
  private static final Duration REPLY_WITHIN = Duration.ofSeconds(30);

  void carriedOut(ChannelId channel, Effect effect) {
    logOf(channel, effect).info("carried out");
    if (effect.confirmation() != null) {
      reply(channel, effect, effect.confirmation());
    }
  }

  void willRetry(ChannelId channel, Effect effect, ApiException failure) {
    logOf(channel, effect).warn("an effect failed, and will be tried again", failure);
  }

  void superseded(ChannelId channel, Effect effect) {
    note(channel, effect, "effect-skipped", "a later decision about this account stands");
  }

  void failed(ChannelId channel, Effect effect, ApiException failure) {
    if (channels.find(channel).filter(ChannelRecord::ours).isEmpty()) {
      logOf(channel, effect).info("no effect: the channel is not ours");
      return;
    }
    note(channel, effect, "effect-failed", Log.describe(failure));
    if (effect.confirmation() != null) {
      reply(channel, effect, FailureReplies.of(channel.platform(), failure));
    }
    // A moderator who is told of a refusal has their answer, and a replay would get the same.
    if (effect.confirmation() == null || !(failure instanceof ApiException.Refused)) {
      EffectMessage alone =
          new EffectMessage(channel, List.of(effect), effect.decidedAt(), false, null, null);
      parking.park(
          alone.envelope(),
          effect.cause().handler() + ": " + Log.describe(failure),
          logOf(channel, effect));
    }
  }

  private void note(ChannelId channel, Effect effect, String action, String why) {
    Effect.Cause cause = effect.cause();
    History.Note note = new History.Note(action, Map.of("effect", effect.kind().key(), "why", why));
    history.add(
        channel,
        new History.Entry(
            effect.id(),
            clock.instant(),
            cause.type(),
            cause.who(),
            "",
            cause.handler(),
            List.of(),
            List.of(note)));
    logOf(channel, effect).with("reason", why).info(action);
  }

  private void reply(ChannelId channel, Effect effect, String text) {
    Effect.Cause cause = effect.cause();
    outbox.postAll(
        List.of(
            new OutboxLine(
                Format.VERSION,
                Ids.of(effect.id(), text),
                cause.eventId(),
                channel,
                text,
                cause.messageId(),
                cause.who(),
                clock.instant(),
                REPLY_WITHIN)));
  }

  private Log logOf(ChannelId channel, Effect effect) {
    return log.with("eventId", effect.cause().eventId())
        .with("channel", channel)
        .with("effect", effect.kind().key())
        .with("effectId", effect.id());
  }
}
