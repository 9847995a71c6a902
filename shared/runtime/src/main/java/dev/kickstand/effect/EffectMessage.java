package dev.kickstand.effect;

import static java.util.Objects.requireNonNull;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A message of the effects queue: deletes, or penalties, that were decided together.
 *
 * @param due when it may be tried, and from when its age counts
 * @param retry whether it is one effect that has left its first message, so as to hold up no other
 * @param after the account's previous penalty, for a retry that must wait for it
 * @param replay null unless it was parked before
 */
record EffectMessage(
    ChannelId channel,
    List<Effect> effects,
    Instant due,
    boolean retry,
    @Nullable String after,
    @Nullable String replay) {
  EffectMessage {
    requireNonNull(channel, "effects need a channel");
    requireNonNull(due, "effects need a time");
    if (effects == null || effects.isEmpty()) {
      throw new IllegalArgumentException("the message holds no effect");
    }
  }

  /**
   * Reads the message in an envelope.
   *
   * @throws MalformedJsonException if it holds no effects that this release knows
   */
  static EffectMessage in(Envelope envelope) {
    return Json.OWN.read(envelope.notice().body(), EffectMessage.class);
  }

  Effect first() {
    return effects.get(0);
  }

  String id() {
    return Ids.of(
        Stream.concat(effects.stream().map(Effect::id), Stream.of(String.valueOf(replay)))
            .toArray(String[]::new));
  }

  /** Inside the envelope that events have, so that it is parked and replayed as they are. */
  Envelope envelope() {
    return Envelope.ofEffects(id(), channel, first().kind().type(), due, Json.OWN.write(this));
  }
}
