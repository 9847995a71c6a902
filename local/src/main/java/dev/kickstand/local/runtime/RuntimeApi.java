package dev.kickstand.local.runtime;

import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.CommandException;
import dev.kickstand.simulator.server.LoopbackServer;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lambda's side of the Runtime API, for one process. */
final class RuntimeApi implements AutoCloseable {
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();
  private final FunctionSpec function;
  private final LoopbackServer server;

  /** An answer, an error, or with no text, the process's first request for work. */
  private record Outcome(boolean failed, String text) {}

  private final AtomicBoolean ready = new AtomicBoolean();

  RuntimeApi(FunctionSpec function) {
    this.function = function;
    server = new LoopbackServer(0, this::serve);
  }

  String address() {
    return server.origin().getAuthority();
  }

  void offer(String event) {
    events.add(event);
  }

  void fail(String reason) {
    outcomes.add(new Outcome(true, reason));
  }

  /** Waits for the process to be ready, or later, to answer. */
  String await(Duration timeout) {
    Outcome outcome;
    try {
      outcome = outcomes.poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("interrupted", e);
    }
    if (outcome == null || outcome.failed()) {
      throw new CommandException(
          function.name() + " failed: " + (outcome == null ? "it timed out" : outcome.text()));
    }
    return outcome.text();
  }

  @Override
  public void close() {
    server.close();
  }

  private WebResponse serve(LoopbackServer.Request request) {
    String path = request.path();
    if (path.endsWith("/restore/next")) {
      // Here Lambda would take the snapshot, and answer only in its clones.
      return WebResponse.text(200, "");
    }
    if (path.endsWith("/invocation/next")) {
      return next();
    }
    outcomes.add(new Outcome(!path.endsWith("/response"), request.text()));
    return WebResponse.of(202, "application/json", "{}");
  }

  private WebResponse next() {
    if (!ready.getAndSet(true)) {
      outcomes.add(new Outcome(false, ""));
    }
    try {
      // The client crashes without a content type or a trace id.
      return WebResponse.of(200, "application/json", events.take())
          .header("Lambda-Runtime-Aws-Request-Id", UUID.randomUUID().toString())
          .header("Lambda-Runtime-Trace-Id", "Root=1-00000000-000000000000000000000000;Sampled=0")
          .header(
              "Lambda-Runtime-Invoked-Function-Arn",
              "arn:aws:lambda:us-east-1:000000000000:function:" + function.logicalId())
          .header(
              "Lambda-Runtime-Deadline-Ms",
              Long.toString(Instant.now().plus(function.timeout()).toEpochMilli()));
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      throw new LoopbackServer.HangUp();
    }
  }
}
