package dev.kickstand.dispatch;

import dev.kickstand.crypto.Ids;
import dev.kickstand.effect.Effect;
import dev.kickstand.event.Event;
import dev.kickstand.handler.Effects;
import dev.kickstand.http.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The effects of one attempt of one handler. */
final class HandlerEffects implements Effects {
  private final DispatchContext context;
  private final String handler;
  private final BooleanSupplier maySpeak;
  private final Map<String, Integer> repeats;
  private final @Nullable String confirmation;

  HandlerEffects(DispatchContext context, String handler, BooleanSupplier maySpeak) {
    this(context, handler, maySpeak, new HashMap<>(), null);
  }

  private HandlerEffects(
      DispatchContext context,
      String handler,
      BooleanSupplier maySpeak,
      Map<String, Integer> repeats,
      @Nullable String confirmation) {
    this.context = context;
    this.handler = handler;
    this.maySpeak = maySpeak;
    this.repeats = repeats;
    this.confirmation = confirmation;
  }

  @Override
  public void deleteMessage(String messageId) {
    add(Effect.Kind.DELETE, messageId, null, "");
  }

  @Override
  public void timeout(String userId, Duration length, String reason) {
    add(Effect.Kind.TIMEOUT, userId, length, reason);
  }

  @Override
  public void ban(String userId, String reason) {
    add(Effect.Kind.BAN, userId, null, reason);
  }

  @Override
  public void unban(String userId) {
    add(Effect.Kind.UNBAN, userId, null, "");
  }

  @Override
  public Effects confirmedWith(String reply) {
    return new HandlerEffects(
        context,
        handler,
        maySpeak,
        repeats,
        reply.isBlank() || !maySpeak.getAsBoolean() ? null : Limits.cut(reply, Effect.MAX_TEXT));
  }

  @Override
  public Optional<Instant> lastPenalty(String userId) {
    return context.channel().lastPenalty(userId);
  }

  /** The id comes from what is done to whom, so a retry that takes another path still matches. */
  private void add(Effect.Kind kind, String target, @Nullable Duration length, String reason) {
    Event event = context.event();
    String what = kind.key() + " " + target;
    if (repeats.values().stream().mapToInt(Integer::intValue).sum() >= Effect.MAX_FOR_AN_EVENT) {
      throw new IllegalStateException(
          "a handler may ask for " + Effect.MAX_FOR_AN_EVENT + " effects for one event");
    }
    String id = Ids.of(event.id(), handler, what, repeats.merge(what, 1, Integer::sum).toString());
    PendingWrites writes = context.channel().writes();
    writes
        .output()
        .add(
            new Effect(
                id,
                kind,
                target,
                length,
                Limits.cut(reason, Effect.MAX_TEXT),
                confirmation,
                EventSummary.of(event).cause(handler),
                writes.decisionTime()));
  }
}
