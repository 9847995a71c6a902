package dev.kickstand.testkit;

import static java.util.Objects.requireNonNull;

import dev.kickstand.api.ApiException;
import dev.kickstand.channel.History;
import dev.kickstand.dispatch.HandlerOutput;
import dev.kickstand.effect.Effect;
import dev.kickstand.effect.FailureReplies;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.hook.HookDelivery;
import dev.kickstand.outbox.DeferredLine;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.overlay.OverlayMessage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Says each line and carries out each effect at once, and once however often it is retried. */
final class RecordingOutput implements HandlerOutput {
  private final ChannelState state;
  private final OutcomeRecorder recorder;
  private final Set<String> taken = new HashSet<>();

  RecordingOutput(ChannelState state, OutcomeRecorder recorder) {
    this.state = state;
    this.recorder = recorder;
  }

  @Override
  public void add(OutboxLine line, boolean isReply) {
    if (taken.add(line.id())) {
      say(line.text(), isReply);
    }
  }

  @Override
  public void add(DeferredLine line) {
    Function<DeferredText, String> sandbox =
        requireNonNull(state.sandbox, "give the test channel a sandbox with useSandbox");
    if (taken.add(line.blank().id())) {
      String text = line.message().line(sandbox.apply(line.message().text()));
      if (!text.isBlank()) {
        say(text, line.message().isReply());
      }
    }
  }

  @Override
  public void add(OverlayMessage message) {
    if (taken.add(message.json())) {
      state.overlay.getOrDefault(message.view(), new ArrayList<>()).add(message.json());
    }
  }

  @Override
  public void add(HookDelivery delivery) {
    if (taken.add(delivery.id())) {
      requireNonNull(state.hooks.get(delivery.hook()), "the channel has no such hook")
          .add(delivery.body());
    }
  }

  @Override
  public void add(Effect effect) {
    if (!taken.add(effect.id())) {
      return;
    }
    if (effect.kind() == Effect.Kind.TIMEOUT || effect.kind() == Effect.Kind.BAN) {
      state.penalized.put(effect.target(), state.now);
    }
    Optional<String> failure = carryOut(effect);
    if (effect.confirmation() != null) {
      say(failure.orElse(effect.confirmation()), true);
    }
  }

  /** An outcome has all that the history would. */
  @Override
  public void add(History.Entry entry) {}

  @Override
  public List<Runnable> pendingWork() {
    return List.of();
  }

  @Override
  public List<Runnable> pendingRecords() {
    return List.of();
  }

  /** As in a stack, a failure never reaches the handler, and one that may pass is tried again. */
  private Optional<String> carryOut(Effect effect) {
    while (true) {
      try {
        effect.carryOut(new RecordingControls(state, recorder));
        return Optional.empty();
      } catch (ApiException.Refused | ApiException.NeedsReconnect e) {
        recorder.notes.add(
            new Outcome.Note(
                "effect-failed",
                Map.of("effect", effect.kind().key(), "why", String.valueOf(e.getMessage()))));
        return Optional.of(FailureReplies.of(state.id.platform(), e));
      } catch (ApiException passing) {
        // The test's next failure, or none, decides the next try.
      }
    }
  }

  private void say(String text, boolean isReply) {
    recorder.said.add(text);
    if (isReply) {
      recorder.replies.add(text);
    }
  }
}
