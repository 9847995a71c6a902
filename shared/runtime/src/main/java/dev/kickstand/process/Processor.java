package dev.kickstand.process;

import dev.kickstand.dispatch.DispatchContext;
import dev.kickstand.dispatch.Dispatcher;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.parking.Parking;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes one channel's events from a batch, in order, and stores what they lead to together. */
public final class Processor implements GroupWorker {
  private final MessageReader reader;
  private final OpenBatches batches;
  private final Dispatcher dispatcher;
  private final Parking parking;
  private final Map<String, Step> readAhead = new HashMap<>();

  public Processor(
      MessageReader reader, OpenBatches batches, Dispatcher dispatcher, Parking parking) {
    this.reader = reader;
    this.batches = batches;
    this.dispatcher = dispatcher;
    this.parking = parking;
  }

  @Override
  public void begin(List<Received> messages) {
    lookAhead(
        messages,
        messages.size() >= FifoQueue.BATCH
            ? ChannelBatchFactory.Load.FULL_BATCH_OF_CHAT
            : ChannelBatchFactory.Load.CHAT);
    List<ChannelReads> assumed =
        batches.all().stream().map(ChannelBatch::reads).filter(ChannelReads::isAssumed).toList();
    if (!assumed.stream().allMatch(ChannelReads::confirm)) {
      readAhead.clear();
      endBatches();
      lookAhead(messages, ChannelBatchFactory.Load.CHAT);
    } else if (!assumed.isEmpty()) {
      readAhead.replaceAll(
          (id, step) -> step instanceof Step.Dispatch next ? next.unlessOwnLine() : step);
    }
  }

  @Override
  public Progress take(Received message) {
    Step step =
        Optional.ofNullable(readAhead.get(message.id()))
            .orElseGet(() -> reader.read(message, ChannelBatchFactory.Load.CHAT));
    if (step instanceof Step.Other other) {
      other.action().run();
    }
    return step instanceof Step.Dispatch next ? dispatch(next) : Progress.DONE;
  }

  @Override
  public void commit() {
    endBatches();
  }

  @Override
  public void outOfTime() {
    dispatcher.outOfTime();
  }

  /** Goes as far as the events are new and ordinary. A signal may end the channel. */
  private void lookAhead(List<Received> messages, ChannelBatchFactory.Load ifChat) {
    List<Step.Dispatch> fresh = new ArrayList<>();
    for (Received message : messages) {
      Step step = reader.read(message, ifChat);
      readAhead.put(message.id(), step);
      if (step instanceof Step.Other) {
        break;
      }
      if (step instanceof Step.Dispatch next
          && !next.context().redelivered()
          && next.context().replay() == null) {
        fresh.add(next);
      }
    }
    if (!fresh.isEmpty()) {
      dispatcher.prepare(
          fresh.stream().map(Step.Dispatch::context).toList(), fresh.get(0).batch().backend());
    }
  }

  private void endBatches() {
    try {
      batches.endAll();
    } finally {
      dispatcher.releaseClaims();
    }
  }

  private Progress dispatch(Step.Dispatch step) {
    DispatchContext context = step.context();
    if (context.late()) {
      context.log().info("the chat line is old: moderated, but not answered");
    }
    step.batch().forgetStreamIfChangedBy(context.event());
    Dispatcher.Result result = dispatcher.dispatch(context);
    if (!result.gaveUp().isEmpty()) {
      parking.park(step.envelope(), String.join("; ", result.gaveUp()), context.log());
    }
    if (result.progress() instanceof Progress.Done && context.replay() == null) {
      if (context.event() instanceof ChatMessage line && !result.stopped()) {
        step.batch().relay(line, context.log());
      }
      step.batch().count(context.event());
    }
    return result.progress();
  }
}
