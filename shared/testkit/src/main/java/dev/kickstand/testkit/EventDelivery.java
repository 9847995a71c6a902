package dev.kickstand.testkit;

import dev.kickstand.api.Deadline;
import dev.kickstand.dispatch.ChannelBackend;
import dev.kickstand.dispatch.ClaimStore;
import dev.kickstand.dispatch.DispatchContext;
import dev.kickstand.dispatch.DispatchDependencies;
import dev.kickstand.dispatch.DispatchListener;
import dev.kickstand.dispatch.Dispatcher;
import dev.kickstand.dispatch.HandlerChannel;
import dev.kickstand.dispatch.PendingWrites;
import dev.kickstand.event.Event;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Registration;
import dev.kickstand.log.Log;
import dev.kickstand.queue.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stands in for the queue: gives one event to the stack's own dispatcher until it is done. */
final class EventDelivery implements DispatchListener {
  private final ChannelState state;
  private final Event event;
  private final boolean late;
  private final OutcomeRecorder recorder = new OutcomeRecorder();
  private final RecordingOutput output;
  private final Log log;
  private final Map<String, Throwable> lastFailures = new HashMap<>();

  // These two are new for each delivery, so an event that is delivered twice runs twice.
  private final InMemoryRows claims;
  private final String runId;

  EventDelivery(ChannelState state, Event event, boolean late) {
    this.state = state;
    this.event = event;
    this.late = late;
    this.output = new RecordingOutput(state, recorder);
    this.log = new Log(line -> {}, state.clock);
    this.claims = new InMemoryRows(state.clock);
    this.runId = event.id() + "#" + ++state.deliveries;
  }

  Outcome to(List<Registration<?>> handlers) {
    state.observe(event);
    Dispatcher.Result result = attempt(handlers, false);
    while (result.progress() instanceof Progress.Later) {
      if (Thread.currentThread().isInterrupted()) {
        throw new AssertionError("a handler was interrupted");
      }
      result = attempt(handlers, true);
    }
    for (Registration<?> handler : handlers) {
      Throwable failure = lastFailures.get(handler.name());
      if (failure != null && !result.gaveUp().isEmpty()) {
        throw new AssertionError("handler '" + handler.name() + "' failed: " + failure, failure);
      }
    }
    recorder.stopped = result.stopped();
    return recorder.outcome();
  }

  /** The channel of a handler that does nothing. */
  Channel asChannel() {
    DispatchDependencies dependencies = dependencies();
    return new HandlerChannel(
        context(dependencies, false),
        new App().on(Event.class, "none", (any, channel) -> {}),
        dependencies);
  }

  @Override
  public void started(String handler) {
    recorder.handlers.add(handler);
  }

  @Override
  public void returned(String handler) {
    if (state.crashing.remove(handler)) {
      throw new IllegalStateException("it was told to crash");
    }
    lastFailures.remove(handler);
  }

  /** A failed assertion in a handler ends the test, where a retry might hide it. */
  @Override
  public void failed(String handler, Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    lastFailures.put(handler, failure);
  }

  @Override
  public void noted(String action, Map<String, String> details) {
    recorder.notes.add(new Outcome.Note(action, Map.copyOf(details)));
  }

  @Override
  public void memoryAccessed() {
    recorder.memoryCalls++;
  }

  private Dispatcher.Result attempt(List<Registration<?>> handlers, boolean redelivered) {
    DispatchDependencies dependencies = dependencies();
    DispatchContext context = context(dependencies, redelivered);
    try {
      return new Dispatcher(handlers, dependencies).dispatch(context);
    } finally {
      context.channel().writes().close(List.of());
    }
  }

  private DispatchDependencies dependencies() {
    return new DispatchDependencies(
        new ClaimStore(claims, state.clock, Deadline.none()),
        claims,
        state.memory,
        state.rankings,
        steps -> steps.forEach(Runnable::run),
        failure -> false,
        this,
        state.clock,
        log);
  }

  private DispatchContext context(DispatchDependencies dependencies, boolean redelivered) {
    ChannelBackend channel =
        new TestChannelBackend(state, recorder, new PendingWrites(state.id, output, dependencies));
    return new DispatchContext(event, runId, channel, late, null, redelivered, log);
  }
}
