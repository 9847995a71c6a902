package dev.kickstand.testkit;

import dev.kickstand.api.ApiException;
import dev.kickstand.effect.Effect;
import dev.kickstand.effect.FailureReplies;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Effects;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Carries out each effect at once, and once however often its handler is retried. */
record RecordingEffects(
    Attempt channel, World world, Recorder recorder, Predicate<Action> isNew, String confirmation)
    implements Effects {
  @Override
  public void deleteMessage(String messageId) {
    carryOut(
        new Action.Delete(messageId),
        Effect.Kind.DELETE,
        controls -> controls.deleteMessage(messageId));
  }

  @Override
  public void timeout(String userId, Duration length, String reason) {
    carryOut(
        new Action.Timeout(userId, length, reason),
        Effect.Kind.TIMEOUT,
        controls -> {
          world.penalized.put(userId, world.now);
          controls.timeout(userId, length, reason);
        });
  }

  @Override
  public void ban(String userId, String reason) {
    carryOut(
        new Action.Ban(userId, reason),
        Effect.Kind.BAN,
        controls -> {
          world.penalized.put(userId, world.now);
          controls.ban(userId, reason);
        });
  }

  @Override
  public void unban(String userId) {
    carryOut(new Action.Unban(userId), Effect.Kind.UNBAN, controls -> controls.unban(userId));
  }

  @Override
  public Effects confirmedWith(String reply) {
    return new RecordingEffects(channel, world, recorder, isNew, reply);
  }

  @Override
  public Optional<Instant> lastPenalty(String userId) {
    return Optional.ofNullable(world.penalized.get(userId));
  }

  /** As in a stack, a failure never reaches the handler, and one that may pass is tried again. */
  private void carryOut(Action action, Effect.Kind kind, Consumer<Controls> call) {
    boolean pending = isNew.test(action);
    while (pending) {
      try {
        call.accept(channel.controls());
        channel.confirm(confirmation);
        pending = false;
      } catch (ApiException.Refused | ApiException.NeedsReconnect e) {
        recorder.notes.add(
            new Outcome.Note(
                "effect-failed",
                Map.of("effect", kind.key(), "why", String.valueOf(e.getMessage()))));
        channel.confirm(confirmation.isEmpty() ? "" : FailureReplies.of(world.id.platform(), e));
        pending = false;
      } catch (ApiException passing) {
        // The test's next failure, or none, decides the next try.
      }
    }
  }
}
