package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.History;
import dev.kickstand.dispatch.HandlerOutput;
import dev.kickstand.effect.Effect;
import dev.kickstand.hook.HookDelivery;
import dev.kickstand.outbox.DeferredLine;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.overlay.OverlayMessage;
import java.util.ArrayList;
import java.util.List;
import software.amazon.awssdk.core.exception.SdkException;

/** Holds a batch's lines, effects and history, to store each kind in one call. What fails stays. */
final class QueuedOutput implements HandlerOutput {
  private final ChannelId channel;
  private final ProcessorDependencies dependencies;
  private final List<OutboxLine> lines = new ArrayList<>();
  private final List<DeferredLine> deferred = new ArrayList<>();
  private final List<OverlayMessage> overlay = new ArrayList<>();
  private final List<HookDelivery> deliveries = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final List<History.Entry> history = new ArrayList<>();

  QueuedOutput(ChannelId channel, ProcessorDependencies dependencies) {
    this.channel = channel;
    this.dependencies = dependencies;
  }

  @Override
  public void add(OutboxLine line, boolean isReply) {
    lines.add(line);
  }

  @Override
  public void add(DeferredLine line) {
    deferred.add(line);
  }

  @Override
  public void add(OverlayMessage message) {
    overlay.add(message);
  }

  @Override
  public void add(HookDelivery delivery) {
    deliveries.add(delivery);
  }

  @Override
  public void add(Effect effect) {
    effects.add(effect);
  }

  @Override
  public void add(History.Entry entry) {
    history.add(entry);
  }

  @Override
  public List<Runnable> pendingWork() {
    List<Runnable> work = new ArrayList<>();
    if (!effects.isEmpty()) {
      work.add(this::queueEffects);
    }
    if (!lines.isEmpty()) {
      work.add(this::queueLines);
    }
    if (!deferred.isEmpty()) {
      work.add(this::queueDeferred);
    }
    if (!overlay.isEmpty()) {
      work.add(this::queueOverlay);
    }
    if (!deliveries.isEmpty()) {
      work.add(this::storeDeliveries);
    }
    return work;
  }

  @Override
  public List<Runnable> pendingRecords() {
    return history.isEmpty() ? List.of() : List.of(this::writeHistory);
  }

  private void queueEffects() {
    dependencies.effects().add(channel, effects);
    effects.clear();
  }

  private void queueLines() {
    dependencies.outbox().postAll(lines);
    lines.clear();
  }

  private void queueDeferred() {
    dependencies.outbox().defer(deferred);
    deferred.clear();
  }

  private void queueOverlay() {
    dependencies.overlay().broadcast(channel, overlay);
    overlay.clear();
  }

  private void storeDeliveries() {
    dependencies.hooks().add(channel, deliveries);
    deliveries.clear();
  }

  /** History is for people to read, so failing to write it must not run a handler again. */
  private void writeHistory() {
    try {
      dependencies.history().add(channel, history);
    } catch (SdkException e) {
      dependencies.log().with("channel", channel).warn("the history was not written", e);
    }
    history.clear();
  }
}
